::  Print the state of an agent that is wrapped in lib/dbug.
::
::    :name +dbug                       the whole state
::    :name +dbug [%state '(lent a)']   Hoon, run on the state
::    :name +dbug %bowl                 the bowl
::    :name +dbug [%incoming ~]         its subscribers; or [%incoming %path /news]
::    :name +dbug [%outgoing ~]         its subscriptions; also by %ship, %wire or %term
/+  dbug
:-  %say
|=  [* args=$@(~ [request=$@(?(%bowl %state) poke:dbug) ~]) ~]
^-  [%dbug poke:dbug]
:-  %dbug
?~  args  [%state '']
?^  request.args  request.args
?:(=(%bowl request.args) [%bowl ~] [%state ''])
