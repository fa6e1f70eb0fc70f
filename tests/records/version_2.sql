-- A database as version 2 wrote it. Never edit it: every later version must open it.
PRAGMA application_id = 1178946644;
PRAGMA user_version = 2;
BEGIN TRANSACTION;
CREATE TABLE attempts (
    sitting INTEGER, place INTEGER, at REAL NOT NULL, day INTEGER NOT NULL, game TEXT NOT NULL, skill TEXT NOT NULL,
    correct INTEGER NOT NULL, seconds REAL NOT NULL, slip TEXT NOT NULL, mispaid INTEGER NOT NULL, side TEXT, awkward INTEGER, covered INTEGER, counted INTEGER,
    PRIMARY KEY (sitting, place)
) WITHOUT ROWID;
INSERT INTO "attempts" VALUES(1,0,1772452802.0,739677,'triple-attack','total/hard',1,2.0,'',0,NULL,NULL,NULL,NULL);
INSERT INTO "attempts" VALUES(1,1,1772452803.0,739677,'triple-attack','pay/main/win',0,6.0,'line-below',-250,NULL,NULL,NULL,NULL);
INSERT INTO "attempts" VALUES(2,0,1772452809.0,739677,'triple-attack','total/hard',1,0.0,'',0,NULL,NULL,NULL,NULL);
INSERT INTO "attempts" VALUES(2,1,1772452811.0,739677,'triple-attack','pay/main/win',0,6.0,'line-below',0,NULL,NULL,NULL,NULL);
INSERT INTO "attempts" VALUES(3,0,1772452815.0,739677,'triple-attack','total/hard',1,2.0,'',0,NULL,NULL,NULL,NULL);
INSERT INTO "attempts" VALUES(4,0,1772452902.0,739677,'triple-attack','legal/bets',1,2.0,'',0,'refuse',0,0,0);
INSERT INTO "attempts" VALUES(4,1,1772452903.0,739677,'triple-attack','pay/attack/higher',1,3.0,'',0,'',1,1,1);
CREATE TABLE bankrolls (trainee TEXT PRIMARY KEY, cents INTEGER NOT NULL, at REAL NOT NULL) WITHOUT ROWID;
INSERT INTO "bankrolls" VALUES('7364b56c-abbf-4495-ae62-a015a132e506',101500,1772452804.0);
CREATE TABLE day_tallies (
    trainee TEXT, game TEXT, day INTEGER, tries INTEGER NOT NULL, correct INTEGER NOT NULL, timed INTEGER NOT NULL,
    seconds REAL NOT NULL, PRIMARY KEY (trainee, game, day)
) WITHOUT ROWID;
INSERT INTO "day_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack',739677,7,5,4,9.0);
CREATE TABLE exams (
    sitting INTEGER PRIMARY KEY, title TEXT NOT NULL, fingerprint TEXT NOT NULL, pass_mark REAL NOT NULL,
    time_limit REAL NOT NULL, score REAL, seconds REAL NOT NULL, sections TEXT NOT NULL, errors TEXT NOT NULL
);
INSERT INTO "exams" VALUES(2,'Final','f1',90.0,600.0,50.0,42.0,'[["Totals", 1, 1], ["Pays", 0, 1]]','["Paid $5, not $10"]');
INSERT INTO "exams" VALUES(3,'Final','f1',90.0,600.0,NULL,1.0,'[["Totals", 1, 1]]','[]');
CREATE TABLE meter_changes (
    number INTEGER PRIMARY KEY, meter TEXT NOT NULL, at REAL NOT NULL, before INTEGER NOT NULL,
    after INTEGER NOT NULL, reason TEXT NOT NULL
);
INSERT INTO "meter_changes" VALUES(1,'["triple-attack","Triple Attack Blackjack",0,"PT-BJS-TA-JP-01",1825000,1000000,20,100]',1772452804.0,1825000,1825025,'1 wager');
CREATE TABLE milestones (
    trainee TEXT, game TEXT, name TEXT, at REAL NOT NULL, PRIMARY KEY (trainee, game, name)
) WITHOUT ROWID;
INSERT INTO "milestones" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','lesson',1772452816.0);
CREATE TABLE rounds (
    sitting INTEGER NOT NULL, place INTEGER NOT NULL, at REAL NOT NULL, net INTEGER NOT NULL, noted BLOB NOT NULL,
    UNIQUE (sitting, place)
);
INSERT INTO "rounds" VALUES(1,0,1772452804.0,1500,X'78DA2BC92CC949B55288CA3FBC5ABD58A128BF342F850B00532C07A0');
INSERT INTO "rounds" VALUES(1,1,1772452805.0,0,X'');
CREATE TABLE sittings (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, trainee TEXT NOT NULL, mode TEXT NOT NULL,
    game TEXT NOT NULL, table_name TEXT NOT NULL, level TEXT NOT NULL, seed TEXT, began REAL NOT NULL,
    ended REAL, summary TEXT NOT NULL DEFAULT '{}', passed INTEGER
);
INSERT INTO "sittings" VALUES(1,'b433dea2-7dfb-492d-8aa4-6add663de46f','7364b56c-abbf-4495-ae62-a015a132e506','deal','triple-attack','Triple Attack Blackjack','audition','7',1772452801.0,1772452806.0,'{"accuracy": 0.5, "note": "ok"}',0);
INSERT INTO "sittings" VALUES(2,'d1076da8-9ade-41d7-9834-fb2978253896','7364b56c-abbf-4495-ae62-a015a132e506','exam','triple-attack','Triple Attack Blackjack','','3',1772452807.0,1772452812.0,'{}',0);
INSERT INTO "sittings" VALUES(3,'2ae46bac-4952-4600-a38d-f657578fd9c0','7364b56c-abbf-4495-ae62-a015a132e506','exam','triple-attack','Triple Attack Blackjack','',NULL,1772452813.0,NULL,'{}',NULL);
INSERT INTO "sittings" VALUES(4,'574dd4d6-e02f-4841-ad68-9b1387e82464','7364b56c-abbf-4495-ae62-a015a132e506','quiz','triple-attack','Triple Attack Blackjack','',NULL,1772452901.0,NULL,'{}',NULL);
CREATE TABLE skill_tallies (
    trainee TEXT, game TEXT, skill TEXT, tries INTEGER NOT NULL, recent TEXT NOT NULL, seconds TEXT NOT NULL,
    last_at REAL NOT NULL, stability REAL NOT NULL, difficulty REAL NOT NULL, reviewed INTEGER NOT NULL,
    due INTEGER NOT NULL, run INTEGER NOT NULL, sides TEXT NOT NULL, awkward INTEGER NOT NULL,
    covered INTEGER NOT NULL, first_right INTEGER NOT NULL, last_right INTEGER NOT NULL, former_pace REAL NOT NULL,
    PRIMARY KEY (trainee, game, skill)
) WITHOUT ROWID
;
INSERT INTO "skill_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','legal/bets',1,'1','2.0',1772452902.0,2.3065,2.11810397045901588342e+00,739677,739679,1,'[["refuse", 1]]',0,0,739677,739677,0.0);
INSERT INTO "skill_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','pay/attack/higher',1,'1','',1772452903.0,2.3065,2.11810397045901588342e+00,739677,739679,1,'[]',1,1,739677,739677,0.0);
INSERT INTO "skill_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','pay/main/win',2,'00','',1772452811.0,0.212,6.4133,739677,739678,0,'[]',0,0,0,0,0.0);
INSERT INTO "skill_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','total/hard',3,'111','2.0 2.0',1772452815.0,2.3065,2.11810397045901588342e+00,739677,739679,3,'[]',0,0,739677,739677,0.0);
CREATE TABLE slip_tallies (
    trainee TEXT, game TEXT, slip TEXT, times INTEGER NOT NULL, last_at REAL NOT NULL,
    PRIMARY KEY (trainee, game, slip)
) WITHOUT ROWID
;
INSERT INTO "slip_tallies" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','triple-attack','line-below',2,1772452811.0);
CREATE TABLE trainees (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, created REAL NOT NULL, named REAL NOT NULL
) WITHOUT ROWID;
INSERT INTO "trainees" VALUES('7364b56c-abbf-4495-ae62-a015a132e506','Zoë',1772452800.0,1772452800.0);
CREATE INDEX sittings_by_trainee ON sittings (trainee, began);
CREATE INDEX meter_changes_by_meter ON meter_changes (meter);
COMMIT;
