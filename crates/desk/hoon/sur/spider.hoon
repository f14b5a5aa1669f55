::  The molds of threads, and of the pokes that %spider takes.
/+  libstrand=strand
=,  strand=strand:libstrand
|%
::  What a file in ted/ holds: a gate from arguments to steps.
+$  thread  $-(vase shed:khan)
::  A running thread's name.
+$  tid  tid:libstrand
::  What a thread knows of the world.
+$  bowl  bowl:libstrand
::  %spider-start: run a file of ted/.
+$  start-args  [parent=(unit tid) use=(unit tid) =beak file=term =vase]
::  %spider-inline: run some steps.
+$  inline-args  [parent=(unit tid) use=(unit tid) =beak =shed:khan]
::  %spider-input: poke a running thread.
+$  input  [=tid =cage]
::  The failures that stand for the HTTP statuses 400, 403, 404 and 504.
+$  http-error  ?(%bad-request %forbidden %nonexistent %offline)
--
