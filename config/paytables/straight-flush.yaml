# The Straight Flush bonus of High Card Flush. The approval has no -05 or -08.
---
id: PT-FLT-HCF-SF-01
wager: straight-flush
lines:
  7-Card Straight Flush: 8,000 to 1
  6-Card Straight Flush: 1,000 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 60 to 1
  3-Card Straight Flush: 7 to 1
---
id: PT-FLT-HCF-SF-02
wager: straight-flush
lines:
  7-Card Straight Flush: 500 to 1
  6-Card Straight Flush: 200 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 50 to 1
  3-Card Straight Flush: 9 to 1
---
id: PT-FLT-HCF-SF-03
wager: straight-flush
lines:
  7-Card Straight Flush: 500 to 1
  6-Card Straight Flush: 200 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 75 to 1
  3-Card Straight Flush: 7 to 1
---
id: PT-FLT-HCF-SF-04
wager: straight-flush
lines:
  7-Card Straight Flush: 1,000 to 1
  6-Card Straight Flush: 500 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 75 to 1
  3-Card Straight Flush: 7 to 1
---
id: PT-FLT-HCF-SF-06
wager: straight-flush
lines:
  7-Card Straight Flush: 500 to 1
  6-Card Straight Flush: 200 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 60 to 1
  3-Card Straight Flush: 8 to 1
---
id: PT-FLT-HCF-SF-07
wager: straight-flush
lines:
  7-Card Straight Flush: 1,000 to 1
  6-Card Straight Flush: 500 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 60 to 1
  3-Card Straight Flush: 8 to 1
---
id: PT-FLT-HCF-SF-09
wager: straight-flush
lines:
  7-Card Straight Flush: 8,000 to 1
  6-Card Straight Flush: 1,000 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 50 to 1
  3-Card Straight Flush: 8 to 1
---
id: PT-FLT-HCF-SF-10
wager: straight-flush
lines:
  7-Card Straight Flush: 500 to 1
  6-Card Straight Flush: 200 to 1
  5-Card Straight Flush: 100 to 1
  4-Card Straight Flush: 50 to 1
  3-Card Straight Flush: 8 to 1
