::  The HTTP client.
|%
::  $outbound-config: How many redirects to follow, and how often to try again.
+$  outbound-config  [redirects=_5 retries=_3]
::  A body and its MIME type.
+$  mime-data  [type=@t data=octs]
::  $client-response: How a request stands.
+$  client-response
  $%  $:  %progress
          =response-header:http
          bytes-read=@ud
          expected-size=(unit @ud)
          incremental=(unit octs)
      ==
      [%finished =response-header:http full-file=(unit mime-data)]
      [%cancel ~]
  ==
::  A request to Iris.
+$  task
  $~  [%vega ~]
  $%  $>(%born vane-task)
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%request =request:http =outbound-config]
      [%cancel-request ~]
      [%receive id=@ud =http-event:http]
  ==
::  $gift: A response from Iris.
+$  gift
  $%  [%request id=@ud request=request:http]
      [%cancel-request id=@ud]
      [%http-response =client-response]
  ==
::  A finished response in the older form of httr:eyre.
++  to-httr
  |=  [header=response-header:http full-file=(unit mime-data)]
  ^-  httr:eyre
  [status-code.header headers.header ?~(full-file ~ `data.u.full-file)]
--
