::  Keys and ciphers.
|%
::  A key that others may know.
+$  public-key  @uwpublickey
::  A key that only its ship knows.
+$  private-key  @uwprivatekey
::  A key that two ships share.
+$  symmetric-key  @uwsymmetrickey
::  $lock: A key and its number.
+$  lock  [idx=@ key=@]
::  Keys by number, each with the path that it guards.
+$  chain  ((mop ,@ ,[key=@ =path]) lte)
::  The shape of a suite of ciphers, such as crub:crypto.
+$  acru
  $_  ^?
  |%
  ::  Operations with a key pair.
  ++  as
    ^?
    |%
    ::  Sign a message and encrypt it to a public key.
    ++  seal  |~([a=pass b=@] *@)
    ::  A message with its signature.
    ++  sign  |~(a=@ *@)
    ::  A signature alone.
    ++  sigh  |~(a=@ *@)
    ::  The message from +sign, if its signature holds.
    ++  sure  |~(a=@ *(unit @))
    ::  Does a signature hold for a message?
    ++  safe  |~([a=@ b=@] *?)
    ::  The message from +seal, given its sender's public key.
    ++  tear  |~([a=pass b=@] *(unit @))
    --
  ::  Encrypt with a shared key.
  ++  en  |~([a=@ b=@] *@)
  ::  Decrypt with a shared key; ~ on failure.
  ++  de  |~([a=@ b=@] *(unit @))
  ::  Decrypt with a shared key; crash on failure.
  ++  dy  |~([a=@ b=@] *@)
  ::  The keys and their fingerprints.
  ++  ex
    ^?
    |%
    ::  The public key.
    ++  pub  *pass
    ::  The private key.
    ++  sec  *ring
    ::  The public key's fingerprint.
    ++  fig  *@uvH
    ::  A passcode made from the private key.
    ++  pac  *@uvG
    --
  ::  Ways to give the suite its keys.
  ++  nu
    ^?
    |%
    ::  From a number of bits and a seed.
    ++  pit  |~([a=@ b=@] ^?(..nu))
    ::  From a private key.
    ++  nol  |~(a=ring ^?(..nu))
    ::  From a public key.
    ++  com  |~(a=pass ^?(..nu))
    --
  --
--
