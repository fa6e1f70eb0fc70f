-- A database as version 3 wrote it. Never edit it: every later version must open it.
PRAGMA application_id = 1178946644;
PRAGMA user_version = 3;
BEGIN TRANSACTION;
CREATE TABLE attempts (
    sitting INTEGER, place INTEGER, at REAL NOT NULL, day INTEGER NOT NULL, game TEXT NOT NULL, skill TEXT NOT NULL,
    correct INTEGER NOT NULL, seconds REAL NOT NULL, slip TEXT NOT NULL, mispaid INTEGER NOT NULL, side TEXT, awkward INTEGER, covered INTEGER, counted INTEGER, given TEXT,
    PRIMARY KEY (sitting, place)
) WITHOUT ROWID;
INSERT INTO "attempts" VALUES(1,0,1.77245280000999927525e+09,739677,'triple-attack','total/hard',1,2.0,'',0,'',0,0,0,NULL);
INSERT INTO "attempts" VALUES(1,1,1.77245280001099920269e+09,739677,'triple-attack','pay/main/win',0,6.0,'line-below',-250,'',0,0,0,NULL);
INSERT INTO "attempts" VALUES(2,0,1.77245280001699876781e+09,739677,'triple-attack','total/hard',1,0.0,'',0,'',0,0,0,NULL);
INSERT INTO "attempts" VALUES(2,1,1.77245280001899862282e+09,739677,'triple-attack','pay/main/win',0,6.0,'line-below',0,'',0,0,0,NULL);
INSERT INTO "attempts" VALUES(3,0,1.77245280002299833302e+09,739677,'triple-attack','total/hard',1,2.0,'',0,'',0,0,0,NULL);
INSERT INTO "attempts" VALUES(4,0,1.77245280003499746323e+09,739677,'triple-luck','pay/blackjack/dealer-bust',0,0.0,'',500,'',0,0,0,'Pay $30 on seat 3''s Blackjack wager');
INSERT INTO "attempts" VALUES(4,1,1.77245280004099702835e+09,739677,'triple-luck','pay/PT-FLT-TL-01/Suited 21',1,0.0,'',0,'',0,0,0,'Pay $50 on seat 3''s Triple Luck wager');
INSERT INTO "attempts" VALUES(5,0,1.77245280004699659343e+09,739677,'triple-attack','total/soft',1,2.0,'',0,'',0,0,0,NULL);
CREATE TABLE bankrolls (trainee TEXT PRIMARY KEY, cents INTEGER NOT NULL, at REAL NOT NULL) WITHOUT ROWID;
INSERT INTO "bankrolls" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73',101500,1.77245280001199913026e+09);
CREATE TABLE claims (sitting INTEGER, trainee TEXT, PRIMARY KEY (sitting, trainee)) WITHOUT ROWID;
INSERT INTO "claims" VALUES(5,'2b45bbad-404c-4531-82dd-0f2f3469d914');
CREATE TABLE day_tallies (
    trainee TEXT, game TEXT, day INTEGER, tries INTEGER NOT NULL, correct INTEGER NOT NULL, timed INTEGER NOT NULL,
    seconds REAL NOT NULL, PRIMARY KEY (trainee, game, day)
) WITHOUT ROWID;
INSERT INTO "day_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack',739677,6,4,3,6.0);
INSERT INTO "day_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-luck',739677,2,1,0,0.0);
CREATE TABLE exam_checks (sitting INTEGER PRIMARY KEY, found TEXT NOT NULL);
INSERT INTO "exam_checks" VALUES(2,'{"of": "e3b0c44298fc", "copies": "", "differences": [], "notes": [], "is_marked": false, "is_settled": false, "is_counted": true, "is_from_here": false, "grade": null, "errors": null}');
INSERT INTO "exam_checks" VALUES(3,'{"of": "e3b0c44298fc", "copies": "", "differences": [], "notes": [], "is_marked": false, "is_settled": false, "is_counted": true, "is_from_here": false, "grade": null, "errors": null}');
INSERT INTO "exam_checks" VALUES(4,'{"of": "151ccb8552b8", "copies": "668fdfb5", "differences": [], "notes": [], "is_marked": true, "is_settled": true, "is_counted": true, "is_from_here": false, "grade": [50.0, [["Pay this wager", 1, 2]], [["Score", "at least 50%", "1 of 2, 50%", true]]], "errors": ["Question 1. Seat 3, Blackjack wager: take, push or pay. You paid $30 on it. The dealer busts with 22, so 15 wins. $25 at 1 to 1 = $25 (size into it: 1 green)."]}');
CREATE TABLE exams (
    sitting INTEGER PRIMARY KEY, title TEXT NOT NULL, fingerprint TEXT NOT NULL, pass_mark REAL NOT NULL,
    time_limit REAL NOT NULL, score REAL, seconds REAL NOT NULL, sections TEXT NOT NULL, errors TEXT NOT NULL
, paper TEXT);
INSERT INTO "exams" VALUES(2,'Final','f1',90.0,600.0,50.0,42.0,'[["Totals", 1, 1], ["Pays", 0, 1]]','["Paid $5, not $10"]',NULL);
INSERT INTO "exams" VALUES(3,'Final','f1',90.0,600.0,NULL,9.99927520751953125e-04,'[["Totals", 1, 1]]','[]',NULL);
INSERT INTO "exams" VALUES(4,'Short','a83d7982fafd2661',50.0,0.0,50.0,0.0,'[["Pay this wager", 1, 2]]','["Question 1. Seat 3, Blackjack wager: take, push or pay. You paid $30 on it. The dealer busts with 22, so 15 wins. $25 at 1 to 1 = $25 (size into it: 1 green)."]','{"exam_id": "short", "exam": "format: 1\ntitle: Short\nid: short\nseed: 3\ntime_limit: none\npass_mark: 50%\nsections:\n- drill: pay\n  questions: 2\ntable:\n  name: Triple Luck\n  game: triple-luck\n  decks: 6\n  limits:\n    min: 5\n    max: 400\n    side_min: 1\n    side_max: 25\n  smallest_chip: 0.25\n  floor_above: 1000\n  rules:\n    dealer_hits_soft_17: true\n    blackjack_pays: ''3:2''\n    double_on: any\n    double_after_split: true\n    max_hands: 4\n    surrender: false\n    resplit_aces: false\n    hit_split_aces: false\n  wagers:\n    triple-luck: PT-FLT-TL-01\n    lucky-ladies: PT-FLT-LL-03\n    bust-bonus: PT-FLT-BB-01\n  jackpots:\n  - paytable: PT-BJS-LL-32\n    type: progressive\n    wager: 1\n    meter: 21400\n    seed: 10000\n    increment: 0.2\n    suit: spades\n", "code": "668fdfb5", "trainee_id": "8fcabf74-eb69-4a61-be0a-382f9902de73", "number": 1, "release": "1.0.0", "computer": "2bcf5202e4d9", "withholds": false, "marks": [[["pay 3 blackjack 30"], 0.0, true, 1, 0, 0, 0], [["pay 3 triple-luck 50"], 0.0, true, 0, 0, 0, 0]], "requirements": [["Score", "at least 50%", "1 of 2, 50%", true]], "held": []}');
CREATE TABLE merges (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, created REAL NOT NULL, named REAL NOT NULL, kept TEXT NOT NULL,
    at REAL NOT NULL
) WITHOUT ROWID;
INSERT INTO "merges" VALUES('2b45bbad-404c-4531-82dd-0f2f3469d914','Zoe',1.77245280004499673838e+09,1.77245280004499673838e+09,'8fcabf74-eb69-4a61-be0a-382f9902de73',1.772452800047996521e+09);
CREATE TABLE meter_changes (
    number INTEGER PRIMARY KEY, meter TEXT NOT NULL, at REAL NOT NULL, before INTEGER NOT NULL,
    after INTEGER NOT NULL, reason TEXT NOT NULL
);
CREATE TABLE milestones (
    trainee TEXT, game TEXT, name TEXT, at REAL NOT NULL, PRIMARY KEY (trainee, game, name)
) WITHOUT ROWID;
INSERT INTO "milestones" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack','lesson',1.77245280002399826051e+09);
CREATE TABLE moves (
    sitting INTEGER, former TEXT, name TEXT NOT NULL, at REAL NOT NULL, PRIMARY KEY (sitting, former)
) WITHOUT ROWID;
INSERT INTO "moves" VALUES(1,'c6c70296-fe47-4477-89bd-c5100aefabc4','Trainee',1.77245280002599811552e+09);
INSERT INTO "moves" VALUES(2,'c6c70296-fe47-4477-89bd-c5100aefabc4','Trainee',1.77245280002599811552e+09);
INSERT INTO "moves" VALUES(3,'c6c70296-fe47-4477-89bd-c5100aefabc4','Trainee',1.77245280002599811552e+09);
CREATE TABLE rounds (
    sitting INTEGER NOT NULL, place INTEGER NOT NULL, at REAL NOT NULL, net INTEGER NOT NULL, noted BLOB NOT NULL,
    UNIQUE (sitting, place)
);
INSERT INTO "rounds" VALUES(1,0,1.77245280001199913026e+09,1500,X'78DA2BC92CC949B55288CA3FBC5ABD58A128BF342F850B00532C07A0');
INSERT INTO "rounds" VALUES(1,1,1.77245280001299905774e+09,0,X'');
CREATE TABLE senders (
    trainee TEXT PRIMARY KEY, id TEXT NOT NULL, name TEXT NOT NULL, named REAL NOT NULL, made_the_row INTEGER NOT NULL
) WITHOUT ROWID
;
INSERT INTO "senders" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','8fcabf74-eb69-4a61-be0a-382f9902de73','Zoë',0.0,0);
CREATE TABLE sittings (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, trainee TEXT NOT NULL, mode TEXT NOT NULL,
    game TEXT NOT NULL, table_name TEXT NOT NULL, level TEXT NOT NULL, seed TEXT, began REAL NOT NULL,
    ended REAL, summary TEXT NOT NULL DEFAULT '{}', passed INTEGER
, original TEXT);
INSERT INTO "sittings" VALUES(1,'26e673c1-f283-4428-a9b9-9efbe9fb30b9','8fcabf74-eb69-4a61-be0a-382f9902de73','deal','triple-attack','Triple Attack Blackjack','audition','7',1.77245280000899934767e+09,1.77245280001399898531e+09,'{"accuracy": 0.5, "note": "ok"}',0,NULL);
INSERT INTO "sittings" VALUES(2,'af328388-10e7-4104-bb14-b6baafd28fc2','8fcabf74-eb69-4a61-be0a-382f9902de73','exam','triple-attack','Triple Attack Blackjack','','3',1.7724528000149989128e+09,1.7724528000199985504e+09,'{}',0,NULL);
INSERT INTO "sittings" VALUES(3,'b5a4ebfa-85ac-4026-a9b0-250d7035dcec','8fcabf74-eb69-4a61-be0a-382f9902de73','exam','triple-attack','Triple Attack Blackjack','',NULL,1.77245280002099847788e+09,NULL,'{}',NULL,NULL);
INSERT INTO "sittings" VALUES(4,'d77932bc-a597-43a3-a1dc-1f4f4de8d4e0','8fcabf74-eb69-4a61-be0a-382f9902de73','exam','triple-luck','Triple Luck','','3',1.77245280002699804309e+09,1.77245280004399681094e+09,'{"conditions": "chips or typing, amounts hidden in dealt rounds and some questions"}',1,NULL);
INSERT INTO "sittings" VALUES(5,'e4c2f780-700f-4059-b896-f78b92fd2d19','8fcabf74-eb69-4a61-be0a-382f9902de73','quiz','triple-attack','Triple Attack Blackjack','',NULL,1.77245280004599666595e+09,NULL,'{}',NULL,NULL);
CREATE TABLE skill_tallies (
    trainee TEXT, game TEXT, skill TEXT, tries INTEGER NOT NULL, recent TEXT NOT NULL, seconds TEXT NOT NULL,
    last_at REAL NOT NULL, stability REAL NOT NULL, difficulty REAL NOT NULL, reviewed INTEGER NOT NULL,
    due INTEGER NOT NULL, run INTEGER NOT NULL, sides TEXT NOT NULL, awkward INTEGER NOT NULL,
    covered INTEGER NOT NULL, first_right INTEGER NOT NULL, last_right INTEGER NOT NULL, former_pace REAL NOT NULL,
    PRIMARY KEY (trainee, game, skill)
) WITHOUT ROWID
;
INSERT INTO "skill_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack','pay/main/win',2,'00','',1.77245280001899862282e+09,0.212,6.4133,739677,739678,0,'[]',0,0,0,0,0.0);
INSERT INTO "skill_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack','total/hard',3,'111','2.0 2.0',1.77245280002299833302e+09,2.3065,2.11810397045901588342e+00,739677,739679,3,'[]',0,0,739677,739677,0.0);
INSERT INTO "skill_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack','total/soft',1,'1','2.0',1.77245280004699659343e+09,2.3065,2.11810397045901588342e+00,739677,739679,1,'[]',0,0,739677,739677,0.0);
INSERT INTO "skill_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-luck','pay/PT-FLT-TL-01/Suited 21',1,'1','',1.77245280004099702835e+09,2.3065,2.11810397045901588342e+00,739677,739679,1,'[]',0,0,739677,739677,0.0);
INSERT INTO "skill_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-luck','pay/blackjack/dealer-bust',1,'0','',1.77245280003499746323e+09,0.212,6.4133,739677,739678,0,'[]',0,0,0,0,0.0);
CREATE TABLE slip_tallies (
    trainee TEXT, game TEXT, slip TEXT, times INTEGER NOT NULL, last_at REAL NOT NULL,
    PRIMARY KEY (trainee, game, slip)
) WITHOUT ROWID
;
INSERT INTO "slip_tallies" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','triple-attack','line-below',2,1.77245280001899862282e+09);
CREATE TABLE trainees (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, created REAL NOT NULL, named REAL NOT NULL
) WITHOUT ROWID;
INSERT INTO "trainees" VALUES('8fcabf74-eb69-4a61-be0a-382f9902de73','Zoë',1.77245280002499818808e+09,1.77245280002499818808e+09);
CREATE INDEX sittings_by_trainee ON sittings (trainee, began);
CREATE INDEX meter_changes_by_meter ON meter_changes (meter);
CREATE INDEX sittings_by_original ON sittings (original) WHERE original IS NOT NULL;
CREATE VIEW people AS SELECT * FROM trainees UNION ALL SELECT id, name, created, named FROM merges;
COMMIT;
