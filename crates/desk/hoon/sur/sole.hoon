::  The molds of a dialog, for %ask generators.
|%
::  A line that the user typed.
+$  sole-input  tape
::  A question: whether typing shows, a name for its history, and its text.
+$  sole-prompt  [vis=? tag=term cad=styx]
::  A gate that takes the answer to a question.
++  sole-dialog
  |$  [out]
  $-(sole-input (sole-result out))
::  A step of a dialog, or the column at which an answer went wrong.
++  sole-result
  |$  [out]
  $@(@ud (sole-product out))
::  Lines to print, then an end (with or without a product) or a question.
++  sole-product
  |$  [out]
  $:  p=(list tank)
      q=(each (unit out) [p=sole-prompt q=(sole-dialog out)])
  ==
--
