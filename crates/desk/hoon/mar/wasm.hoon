::  A WebAssembly module, with its length.
|_  wasm=octs
++  grad  %mime
++  grab
  |%
  ++  noun  octs
  ++  mime  |=([* file=octs] file)
  --
++  grow
  |%
  ++  mime  [/application/x-urb-unknown wasm]
  --
--
