::  JSON text.
|%
::  Read and write JSON text.
++  json
  ^?
  |%
  ::  Parse JSON text; ~ if it is not JSON.
  ++  de
    |=  txt=cord
    ^-  (unit ^json)
    ~>(%native.'de:json' !!)
  ::  Write JSON as text, with no spaces.
  ++  en
    |=  jon=^json
    ^-  cord
    ~>(%native.'en:json' !!)
  --
--
