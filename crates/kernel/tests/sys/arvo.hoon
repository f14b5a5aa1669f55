=>  ..ride
=>  ~%  %hex  +  ~
    |%
    ::  $pin: a number on a board
    ::
    ::  +part: the end of the library
    ::
    +|  %all
    ++  part  %end
    +$  pin  @ud
    --
=/  state  'no part of the library'
|=(event=* state)
