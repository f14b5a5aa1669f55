::  A WAV sound, as its bytes.
|_  dat=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  mime  [/audio/wav (as-octs:mimes:html dat)]
  --
--
