::  The steps from which an %ask generator builds its dialog.
/-  *sole
|%
::  End the dialog with a marked value.
++  produce
  |*  value=*
  (silently [%& p=(some value)])
::  End the dialog with nothing.
++  no-product  (silently [%& ~])
::  Ask a question, and go on with a gate that takes the answer.
++  prompt
  |*  [question=sole-prompt then=(sole-dialog)]
  (silently [%| p=question q=then])
::  Print a line before a step.
++  print
  |*  [line=tank step=(sole-result)]
  ?^  step
    step(p `(list tank)`[line p.step])
  step
::  A gate that reads an answer with a rule, and goes on with its product.
++  parse
  |*  [reader=rule then=gate]
  |=  answer=sole-input
  =/  read  ((full reader) [1 0] answer)
  ?^  q.read
    (then p.u.q.read)
  q.p.read
::  A step that prints nothing.
++  silently
  |*  outcome=*
  [p=`(list tank)`~ q=outcome]
--
