::  Checksums that catch accidental damage.
|%
::  Adler-32 and CRC-32.
++  checksum
  |%
  ::  The checksum of zlib.
  ++  adler
    |%
    ::  The Adler-32 of some bytes.
    ++  adler32
      |=  a=octs
      ^-  @uxF
      ~>(%native.'adler32:adler' !!)
    --
  ::  The checksum of gzip and PNG.
  ++  crc
    |%
    ::  The CRC-32 of some bytes.
    ++  crc32
      |=  data=octs
      ^-  @uxF
      ~>(%native.'crc32:crc' !!)
    --
  --
--
