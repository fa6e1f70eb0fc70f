"""Lists of names, as trainers paste them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.records.name_lists import read_names
from game.records.trainees import clean_name

THREE = ["Ana López", "Bo Chen", "Cy O'Neil"]


@pytest.mark.parametrize(
    "text",
    [
        "Ana López\nBo Chen\nCy O'Neil",
        "\ufeff\r\n  Ana   Lo\u0301pez \r\n\r\nBo\xa0Chen\r\nCy O'Neil\r\n\r\n",
        "1. Ana López\n2) Bo Chen\n10 - Cy O'Neil",
        "1.\tAna López\n2.\tBo Chen\n3.\tCy O'Neil",
        "1. Ana López 2. Bo Chen 3. Cy O'Neil",
        "a) Ana López\nb. Bo Chen\n(c) Cy O'Neil",
        "• Ana López\n- Bo Chen\n\uf0b7\tCy O'Neil",
        "> * Ana López,\n> * Bo Chen,\n> * Cy O'Neil.",
        "López, Ana\nChen, Bo\nO'Neil,Cy",
        "López, Ana; Chen, Bo; O'Neil, Cy",
        "López, Ana\tChen, Bo\tO'Neil, Cy",
        "Ana López\tBo Chen\tCy O'Neil\n",
        "Ana López, Bo Chen, and Cy O'Neil",
        "Ana López, Bo Chen and Cy O'Neil.",
        "Ana López, Bo Chen,\nCy O'Neil",
        'To: Ana López <ana@example.com>, "Chen, Bo" <bo@example.com>; Cy O\'Neil <cy@example.com>',
        "Ana López - 555-010-2030\nBo Chen (bo@example.com)\nCy O'Neil, (555) 010-2031",
        "Name\nAna López\nBo Chen\nCy O'Neil",
        "Ana\tLópez\tana@example.com\nBo\tChen\t\nCy\tO'Neil\tcy@example.com",
        "17\tAna López\tDays\n18\tChen, Bo\tNights\n19\tCy O'Neil\tDays",
        "Badge\tLast name\tFirst name\tShift\n1\tLópez\tAna\tDays\n2\tChen\tBo\t\n3\tO'Neil\tCy\tDays",
        "Spring class\t\n\nFirst name\tLast name\nAna\tLópez\nBo\tChen\nCy\tO'Neil",
        "Ana López\tTrainee\nBo Chen\tTrainee\nCy O'Neil\tDealer",
        "First,Last,Email\nAna,López,a@example.com\nBo,Chen,\nCy,O'Neil,c@example.com",
        'Shift,Name\nDays,"López, Ana"\nDays,Bo Chen\nNights,Cy O\'Neil',
        "Subject: New class\nHi Sam,\n\nHere is Monday's class:\nAna López\nBo Chen\nCy O'Neil\n\nThanks,\nDee Fox",
    ],
)
def test_the_same_three_people_are_found_however_they_are_written(text):
    assert read_names(text).names == THREE


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Ana López\nAna López", ["Ana López", "Ana López"]),
        ("王伟、李娜，张敏", ["王伟", "李娜", "张敏"]),  # noqa: RUF001
        ("1、王伟\n2、李娜", ["王伟", "李娜"]),
        (
            "Иванов, Пётр\nمحمد علي\nप्रिया शर्मा\nNguyễn Thị Hà",
            ["Пётр Иванов", "محمد علي", "प्रिया शर्मा", "Nguyễn Thị Hà"],
        ),
        ("Al King, Jr.\nKing, Al, Sr.\nKing Jr., Ed", ["Al King Jr.", "Al King Sr.", "Ed King Jr."]),
        ("De la Cruz, Mary Jo\nVan Dyke, Jo Ann", ["Mary Jo De la Cruz", "Jo Ann Van Dyke"]),
        ("A. J. Best\nAna L.\nCher\nAna (nights)\nHi Lee", ["A. J. Best", "Ana L.", "Cher", "Ana (nights)", "Hi Lee"]),
        ("Ana, Bo, Cy", ["Ana", "Bo", "Cy"]),
        ("ana.lopez@example.com, bo_chen2@example.com", ["Ana Lopez", "Bo Chen"]),
        (" \n\t\n", []),
    ],
)
def test_names_are_kept_as_their_owners_write_them(text, names):
    assert read_names(text).names == names


def test_what_is_left_out_is_told():
    sentence = "They all start on Monday at nine in the training room"
    assert read_names(f"Name\nAna López\n12345\n{sentence}\n{'x' * 81}") == (
        ["Ana López"],
        ["Name", "12345", sentence, "x" * 81],
    )


@settings(max_examples=60)
@given(st.lists(st.sampled_from([*'Ab ,;:\t\n"<>@.1-&\0\u200d王', "Name", "Jr", " and "])).map("".join))
def test_whatever_is_found_can_be_a_trainees_name(text):
    assert all(clean_name(name) == name for name in read_names(text).names)
