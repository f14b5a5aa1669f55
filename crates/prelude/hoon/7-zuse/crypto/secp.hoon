::  Elliptic curves of the form y^2 = x^3 + ax + b, and signatures on secp256k1.
|%
::  Elliptic curves for ECDSA and Schnorr signatures; all is big-endian.
++  secp
  ::  As on a ship, =, on one of these cores must not bring in the rest of zuse.
  =>  [hmc=hmac-sha256l:hmac ..part]
  |%
  ::  A point on a curve; [0 0] is the point at infinity.
  +$  point  [x=@ y=@]
  ::  The point [x/z^2 y/z^3], a form that adds without dividing.
  +$  jacobian  [x=@ y=@ z=@]
  ::  A curve: its prime, its coefficients, and its generator with that point's order.
  +$  domain  [p=@ a=@ b=@ g=point n=@]
  ::  Operations on any curve whose coordinates are so many bytes long.
  ++  secp
    |_  [bytes=@ =domain]
    ::  Arithmetic on coordinates.
    ++  field-p  ~(. fo p.domain)
    ::  Arithmetic on scalars.
    ++  field-n  ~(. fo n.domain)
    ::  Is a hash no longer than a coordinate?
    ++  valid-hash  |=(has=@ `?`!(gth (met 3 has) bytes))
    ::  Can a number be a private key?
    ++  in-order  |=(i=@ `?`&(!=(0 i) (lth i n.domain)))
    ::  The point at x whose y has a given lowest bit, if there is one.
    ++  point-at
      |=  [x=@ parity=@]
      ^-  (unit point)
      =/  y  (root x)
      ?.  =((square-of-y x) (pro:field-p y y))  ~
      `[x ?:(=(parity (mod y 2)) y (sub p.domain y))]
    ::  The right side of the curve's equation.
    ++  square-of-y
      |=  x=@
      ^-  @
      (mod :(add (pow x 3) (mul a.domain x) b.domain) p.domain)
    ::  A y for x, if it has any; the prime must be 3 modulo 4.
    ++  root
      |=  x=@
      ^-  @
      ?>  =(0 (mod +(p.domain) 4))
      (exp:field-p (div +(p.domain) 4) (square-of-y x))
    ::  A point as the byte 4, then x and y.
    ++  serialize-point
      |=  =point
      ^-  @
      (rep [3 bytes] ~[y.point x.point 4])
    ::  A point as the byte 2 or 3, for an even or odd y, then x.
    ++  compress-point
      |=  =point
      ^-  @
      (rep [3 bytes] ~[x.point (con 2 (mod y.point 2))])
    ::  The inverse of +compress-point.
    ++  decompress-point
      |=  compressed=@
      ^-  point
      =/  [tag=@ x=@]  (dvr compressed (bex (mul 8 bytes)))
      ?.  ?=(?(%2 %3) tag)  ~|([`@ux`tag `@ux`compressed] !!)
      =/  y  (root x)
      [x ?:(=((mod tag 2) (mod y 2)) y (sub p.domain y))]
    ::  Arithmetic on points in their jacobian form.
    ++  jc
      =/  times  |=([one=@ two=@] `@`(mod (mul one two) p.domain))
      =/  minus  |=([one=@ two=@] `@`(dif:field-p one two))
      |%
      ::  A point in its jacobian form.
      ++  into  |=(point `jacobian`[x y 1])
      ::  A point from its jacobian form.
      ++  from
        |=  a=jacobian
        ^-  point
        ?:  =(0 z.a)  [0 0]
        =/  over  (inv:field-p z.a)
        [:(times x.a over over) :(times y.a over over over)]
      ::  Add a point to itself.
      ++  double
        |=  jacobian
        ^-  jacobian
        ?~  y  [0 0 0]
        =/  y2     (times y y)
        =/  z2     (times z z)
        =/  slope  (^add :(times 3 x x) :(times a.domain z2 z2))
        =/  base   :(times 4 x y2)
        =/  new-x  (minus (times slope slope) (times 2 base))
        [new-x (minus (times slope (minus base new-x)) :(times 8 y2 y2)) :(times 2 y z)]
      ::  Add two points.
      ++  add
        |=  [a=jacobian b=jacobian]
        ^-  jacobian
        ?:  |(=(0 y.a) =(0 y.b))  ?:(=(0 y.a) b a)
        ::  Bring both points over one denominator.
        =/  scale
          |=  [it=jacobian factor=@]
          =/  square  (times factor factor)
          [x=(times x.it square) y=:(times y.it square factor)]
        =/  one   (scale a z.b)
        =/  two   (scale b z.a)
        =/  run   (minus x.two x.one)
        =/  rise  (minus y.two y.one)
        ?:  =(0 run)  ?:(=(0 rise) (double a) [0 0 1])
        =/  moved  (scale [x.one y.one 1] run)
        =/  new-x  (minus (times rise rise) (^add :(times run run run) (times 2 x.moved)))
        [new-x (minus (times rise (minus x.moved new-x)) y.moved) :(times run z.a z.b)]
      ::  Multiply a point by a scalar.
      ++  mul
        |=  [a=jacobian scalar=@]
        ^-  jacobian
        =/  bits  (flop (rip 0 (mod scalar n.domain)))
        =/  sum=jacobian  [0 0 1]
        |-  ^-  jacobian
        ?:  |(?=(~ bits) =(0 y.a))  sum
        =.  sum  (double sum)
        $(bits t.bits, sum ?:(=(0 i.bits) sum (add a sum)))
      --
    ::  Add two points.
    ++  add-points
      |=  [a=point b=point]
      ^-  point
      (from:jc (add:jc (into:jc a) (into:jc b)))
    ::  Multiply a point by a scalar.
    ++  mul-point-scalar
      |=  [p=point scalar=@]
      ^-  point
      (from:jc (mul:jc (into:jc p) scalar))
    ::  The public key of a private key.
    ++  priv-to-pub
      |=  private-key=@
      ^-  point
      ?.((in-order private-key) !! (mul-point-scalar g.domain private-key))
    ::  The nonce of RFC 6979 for a hash and a private key.
    ++  make-k
      |=  [hash=@ private-key=@]
      ^-  @
      ?>  &((valid-hash hash) (in-order private-key))
      =/  mac  |=([key=@ text=byts] (hmc [bytes key] text))
      =/  stir
        |=  [tag=@ key=@ value=@]
        =/  text  (can 3 ~[[bytes hash] [bytes private-key] [1 tag] [bytes value]])
        =/  next  (mac key (met 3 text) text)
        [key=next value=(mac next bytes value)]
      =/  state  (stir 1 (stir 0 0 (fil 3 bytes 1)))
      (mac key.state bytes value.state)
    ::  The ECDSA signature of a hash, and the y of the point whose x is r.
    ++  ecdsa-raw-sign
      |=  [hash=@ private-key=@]
      ^-  [r=@ s=@ y=@]
      =/  nonce   (make-k hash private-key)
      =/  commit  (priv-to-pub nonce)
      =/  proof   (fra:field-n (add hash (mul x.commit private-key)) nonce)
      ?<  |(=(0 x.commit) =(0 proof))
      [x.commit proof y.commit]
    --
  ::  The curve of Bitcoin and Ethereum.
  ++  secp256k1
    |%
    ::  The curve's constants, from SEC 2.
    ++  t
      ^-  domain
      =/  x  0x79be.667e.f9dc.bbac.55a0.6295.ce87.0b07.029b.fcdb.2dce.28d9.59f2.815b.16f8.1798
      =/  y  0x483a.da77.26a3.c465.5da4.fbfc.0e11.08a8.fd17.b448.a685.5419.9c47.d08f.fb10.d4b8
      =/  prime  (sub (bex 256) 0x1.0000.03d1)
      =/  order  (sub (bex 256) 0x1.4551.2319.50b7.5fc4.402d.a173.2fc9.bebf)
      [prime 0 7 [x y] order]
    ::  The operations of +secp on this curve.
    ++  curve  ~(. secp 32 t)
    ::  Add two points.
    ++  add-points  add-points:curve
    ::  Multiply a point by a scalar.
    ++  mul-point-scalar  mul-point-scalar:curve
    ::  The public key of a private key.
    ++  priv-to-pub  priv-to-pub:curve
    ::  A point in 65 bytes.
    ++  serialize-point  serialize-point:curve
    ::  A point in 33 bytes.
    ++  compress-point  compress-point:curve
    ::  A point from its 33 bytes.
    ++  decompress-point  decompress-point:curve
    ::  The nonce of RFC 6979 for a hash and a private key.
    ++  make-k  |=([hash=@uvI private-key=@] (make-k:curve hash private-key))
    ::  The ECDSA signature of a hash, with the lower s, and v to recover the key.
    ++  ecdsa-raw-sign
      |=  [hash=@uvI private-key=@]
      ^-  [v=@ r=@ s=@]
      =/  [r=@ s=@ y=@]  (ecdsa-raw-sign:curve hash private-key)
      =/  other  (sub n:t s)
      =/  v      (add (mod y 2) ?:((lth r n:t) 0 2))
      ?:((lth s other) [v r s] [(mix 1 v) r other])
    ::  The public key that made a signature of a hash.
    ++  ecdsa-raw-recover
      |=  [hash=@ sig=[v=@ r=@ s=@]]
      ^-  point
      ?>  &((lth v.sig 4) (valid-hash:curve hash))
      ?>  &((in-order:curve r.sig) (in-order:curve s.sig))
      =/  x       (add r.sig (mul n:t (div v.sig 2)))
      =/  commit  (need (point-at:curve x (mod v.sig 2)))
      =/  over-r  |=(it=@ (fra:field-n:curve it r.sig))
      =/  key
        %+  add-points
          (mul-point-scalar commit (over-r s.sig))
        (mul-point-scalar g:t (over-r (sub n:t hash)))
      ?<(=([0 0] key) key)
    ::  The Schnorr signatures of BIP 340.
    ++  schnorr
      =>  |%
          ::  SHA-256 of l bytes, set apart from other uses by a tag.
          ++  tagged-hash
            |=  [tag=@ l=@ x=@]
            ^-  @
            =/  prefix  (rev 3 32 (shax tag))
            (sha-256l:sha (add l 64) (can 3 ~[[l x] [32 prefix] [32 prefix]]))
          ::  The point at x with an even y, if there is one.
          ++  lift-x
            |=  x=@I
            ^-  (unit point)
            ?:((gte x p:t) ~ (point-at:curve x 0))
          ::  The x of a secret's point, and the secret that gives that x an even y.
          ++  even-key
            |=  secret=@
            ^-  [x=@ secret=@]
            =/  key  (priv-to-pub secret)
            [x.key ?:(=(1 (mod y.key 2)) (sub n:t secret) secret)]
          ::  The scalar that binds a commitment, a public key and a message.
          ++  challenge
            |=  [commit=@ key=@ message=@]
            ^-  @
            (mod (tagged-hash 'BIP0340/challenge' 96 (rep 8 ~[message key commit])) n:t)
          --
      |%
      ::  Sign the message m with the private key sk and the entropy a.
      ++  sign
        |=  [sk=@I m=@I a=@I]
        ^-  @J
        ?<  (gth (met 3 (con m a)) 32)
        =/  key     (even-key sk)
        =/  masked  (mix secret.key (tagged-hash 'BIP0340/aux' 32 a))
        =/  nonce
          (even-key (mod (tagged-hash 'BIP0340/nonce' 96 (rep 8 ~[m x.key masked])) n:t))
        =/  proof  (add secret.nonce (mul secret.key (challenge x.nonce x.key m)))
        (rep 8 ~[(mod proof n:t) x.nonce])
      ::  Does a signature hold for the public key pk and the message m?
      ++  verify
        |=  [pk=@I m=@I sig=@J]
        ^-  ?
        ?<  |((gth (met 3 (con pk m)) 32) (gth (met 3 sig) 64))
        =/  [commit=@ proof=@]  (dvr sig (bex 256))
        =/  key  (lift-x pk)
        ?:  |(?=(~ key) (gte proof n:t))  |
        .=  (lift-x commit)
        :-  ~
        %+  add-points  (mul-point-scalar g:t proof)
        (mul-point-scalar u.key (sub n:t (challenge commit pk m)))
      --
    --
  --
--
