# Double Match Up and Down. Each of the player's two cards is paid by itself.
---
id: PT-FLT-TA-DM-01
wager: double-match
lines:
  Suited Match: 9 to 1
  Unsuited Match: 4 to 1
---
id: PT-FLT-TA-DM-02
wager: double-match
lines:
  Suited Match: 12 to 1
  Unsuited Match: 3 to 1
