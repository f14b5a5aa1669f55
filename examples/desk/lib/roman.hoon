::  Roman numerals.
/-  *roman
|%
::  Every symbol, from the greatest down.
++  symbols
  ^-  (list symbol)
  :~  ["M" 1.000]  ["CM" 900]  ["D" 500]  ["CD" 400]
      ["C" 100]    ["XC" 90]   ["L" 50]   ["XL" 40]
      ["X" 10]     ["IX" 9]    ["V" 5]    ["IV" 4]
      ["I" 1]
  ==
::  The numeral of a number above zero.
++  numeral
  |=  n=@ud
  ^-  tape
  ?:  =(0 n)  ~|('the Romans had no zero' !!)
  =/  left  symbols
  |-  ^-  tape
  ?~  left  ""
  ?:  (lth n worth.i.left)  $(left t.left)
  (weld letters.i.left $(n (sub n worth.i.left)))
--
