/+  *test, *roman
|%
++  test-adds-symbols
  (expect-eq !>("MMXXVI") !>((numeral 2.026)))
++  test-subtracts-symbols
  ;:  weld
    (category "units" (expect-eq !>("IX") !>((numeral 9))))
    (category "hundreds" (expect-eq !>("CD") !>((numeral 400))))
  ==
++  test-refuses-zero
  (expect-fail-message 'no zero' |.((numeral 0)))
--
