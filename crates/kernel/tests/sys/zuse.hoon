=>  ..lull
|%
++  zuse  %8
++  folded  ^~((plus 1.000.000 2))
++  crypto
  |%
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
