::  Assertions for `dojo test`.  Each gives a tang: null for a pass, or
::  the lines that explain a failure.
=>  |%
    ::  A tank after a label.
    ++  labelled
      |=  [label=tape shown=tank]
      ^-  tank
      palm+[[": " "" "" ""] ~[leaf+label shown]]
    ::  The trace of a trap that crashes, or null if it finishes.
    ++  trace-of
      |=  work=(trap)
      ^-  (unit tang)
      =/  outcome  (mule work)
      ?:(?=(%| -.outcome) `p.outcome ~)
    --
|%
::  Pass if two values are equal, and the first's type fits the second's.
++  expect-eq
  |=  [expected=vase actual=vase]
  ^-  tang
  %+  weld
    ^-  tang
    ?:  =(q.actual q.expected)  ~
    :~  (labelled "expected" (sell expected))
        (labelled "actual  " (sell actual))
    ==
  ^-  tang
  ?:  (~(nest ut p.actual) %.n p.expected)  ~
  :~  'failed to nest'
      (labelled "expected type" (skol p.expected))
      (labelled "actual type  " (skol p.actual))
  ==
::  Pass if a value is yes.
++  expect
  |=  actual=vase
  ^-  tang
  (expect-eq !>(&) actual)
::  Pass if a trap crashes.
++  expect-fail
  |=  a=(trap)
  ^-  tang
  ?^  (trace-of a)  ~
  ~['expected failure - succeeded']
::  Pass if a trap crashes with this text, which is not empty, somewhere in its trace.
++  expect-fail-message
  |=  [msg=@t a=(trap)]
  ^-  tang
  =/  trace  (trace-of a)
  ?~  trace  ~['expected failure - succeeded']
  =/  said=tape  (zing (turn (flop u.trace) |=(line=tank ~(ram re line))))
  ?:  &(!=('' msg) !=(~ (find (trip msg) said)))  ~
  ['expected error message - not found' u.trace]
::  Pass if a trap does not crash.
++  expect-success
  |=  a=(trap)
  ^-  tang
  %+  fall
    %+  bind  (trace-of a)
    |=(trace=tang `tang`['expected success - failed' trace])
  *tang
::  Tests in a row: a lead trap that gives the last result, or one and the rest.
+$  a-test-chain
  $_  ^?
  |.
  ?.  *?
    [%| p=[tang=*tang next=^?(..$)]]
  [%& p=*tang]
::  Run a chain of tests as far as its first failure.
++  run-chain
  |=  seq=a-test-chain
  ^-  tang
  =/  link  (seq)
  ?:  ?=(%& -.link)  p.link
  ?^  tang.p.link  tang.p.link
  (run-chain next.p.link)
::  Put a heading over a failure's lines.
++  category
  |=  [a=tape b=tang]
  ^-  tang
  =/  indent  |=(line=tank `tank`rose+[["" "  " ""] ~[line]])
  =/  lines=tang  (turn b indent)
  ?~  lines  ~
  [leaf+"in: '{a}'" lines]
--
