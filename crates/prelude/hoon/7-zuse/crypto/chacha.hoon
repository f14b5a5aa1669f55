::  The ChaCha stream cipher.
|%
::  ChaCha: encrypt or decrypt bytes; all is little-endian.
++  chacha
  =<  crypt
  |%
  ::  Mix a message with the key stream; rounds is even, and usually 20.
  ++  crypt
    |=  [rounds=@ud key=@uxI nonce=@uxG counter=@udG msg=octs]
    ^+  msg
    ~>(%native.'crypt:chacha' !!)
  ::  The nonce and counter that stand for a 96-bit nonce of RFC 8439.
  ++  ietf
    |=  nonce=@ux
    ^-  [nonce=@uxG counter=@ud]
    =/  [high=@ low=@]  (dvr nonce (bex 32))
    [high (lsh 5 low)]
  ::  The key and nonce that stand for a key and a 192-bit nonce of XChaCha.
  ++  xchacha
    |=  [rounds=@ud key=@uxI nonce=@ux]
    ^-  [key=@uxI nonce=@uxG]
    ~>(%native.'xchacha:chacha' !!)
  --
--
