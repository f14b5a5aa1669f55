=>  ..lull
|%
++  zuse  %8
++  folded  ^~((plus 1.000.000 2))
++  crypto
  |%
  ++  argon2
    ~%  %argon  ..part  ~
    |%
    ++  argon2
      |=  [size=@ variant=@ version=@ lanes=@ costs=*]
      ?<  =(0 lanes)
      =+  size  =+  variant  =+  version  =+  lanes
      ~%  %argon2  ..argon2  ~
      |=(texts=* `@ux``@`%hoon)
    --
  ++  aes
    ~%  %aes  ..part  ~
    |%
    ++  ecba
      ~%  %ecba  +>  ~
      |_  secret=@
      ++  en
        ~/  %en
        |=(block=@ `@ux``@`%hoon)
      --
    --
  --
++  html
  |%
  ++  json
    ~%  %json  ..part  ~
    |%
    ++  en
      ~%  %en  +>+  ~
      |^  |=(tree=* word)
      ++  word  'hoon'
      --
    --
  --
--
