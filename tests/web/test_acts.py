"""Marks by hand and extensions are rows on a stack, and forms know when the stack has moved."""

import re

import pytest

HW1 = "/staff/assignments/hw1"
LATE = "due: 2031-03-10 20:00\nlate_penalty: 15%"
# Gnielinski gives Nu = 516, and Dittus-Boelter h = 10 Nu = 4380: one of the two is inconsistent.
TUBE = """\
title: A tube
statement: Take {{ Re }} and {{ Pr }}.
inputs: {Re: {nominal: 100000}, Pr: {nominal: 5}}
steps:
  Nu: {correlations: [gnielinski, dittus_boelter], with: {Re: Re, Pr: Pr}}
  h: {formula: 10 * Nu}
parts: {Nu: {prompt: Find Nu., points: 3}, h: {prompt: Find h., points: 3}}
"""


def points(site, who="001"):
    site.course.grade()
    return site.course.points()[who]


def extension_form(staff):
    return staff.get("/staff/student?id=001").forms[0]


@pytest.mark.parametrize("typed", [{"stand.0": "on"}, {"points.0": "1.5"}])
def test_a_late_mark_that_stands_rises_with_an_extension(site, typed):
    site.course.write("problems/tube.yaml", TUBE)
    site.set_clock("2031-03-11 09:00")
    student, staff = site.start(LATE, "[tube]").student(), site.staff()
    student.submit({"tube.Nu": "516", "tube.h": "4380"})
    queue = staff.get(f"{HW1}/queue")
    assert "1.5 of 3, before the late penalty" in queue.text
    assert "0 waiting" in staff.send(queue.forms[0], typed).text
    assert points(site) == pytest.approx(0.85 * 4.5)
    staff.send(extension_form(staff), {"extension.due": "2031-03-12T20:00"})
    assert points(site) == 4.5
    assert "No comment" not in student.problem("tube").text


def test_taking_a_mark_back_uncovers_the_one_beneath(any_site):
    site = any_site.start(problems="[essay]")
    site.student().submit({"essay.why": "Because."})
    staff = site.staff()
    staff.send(staff.get(f"{HW1}/queue").forms[0], {"points.0": "1.5"})
    for given, then in (("2", 2), ("none", 1.5), ("none", 0), ("none", 0)):
        site.course.run("override", "hw1", "001", "essay.why", given, "--reason", "Appeal")
        assert points(site) == then
    assert site.course.table("grades.csv")[0]["waiting"] == "1"


def test_mending_the_comment_of_a_late_mark_leaves_the_mark(site):
    site.set_clock("2031-03-11 09:00")
    site.start(LATE, "[essay]").student().submit({"essay.why": "Because."})
    staff = site.staff()
    staff.send(staff.get(f"{HW1}/queue").forms[0], {"points.0": "2", "comment.0": "Godo"})
    page = staff.get(f"{HW1}/mark?student=001&part=essay.why")
    assert not re.search(r"(?<![\d.])1\.7(?!\d)", page.text)  # a random input may hold those digits
    assert "2 of 2, and 1.7 after the late penalty" in staff.send(page.forms[0], {"mark.reason": "Good"}).text
    assert points(site) == 1.7


def test_an_upheld_appeal_is_no_longer_called_incorrect(site):
    student = site.start().student()
    student.submit(site.course.half_right("001"))
    site.course.run("override", "hw1", "001", "wall.R", "4", "--reason", "Upheld")
    site.course.run("grade", "hw1", "--format", "html")
    feedback = (site.course.folder / "out/hw1/students/feedback/001.html").read_text(encoding="utf-8")
    for text in (student.problem().text, feedback):
        assert "Marked by hand" in text
        assert "Incorrect" not in text
        assert "Check your inputs" not in text


def test_a_second_extension_from_an_older_page_is_a_conflict(site):
    site.start(LATE)
    one, other = site.staff("Sample One"), site.staff("Sample Two")
    first, second = extension_form(one), extension_form(other)
    for _ in range(2):
        assert one.send(first, {"extension.due": "2031-03-30T20:00"}).status == 200
    refusal = other.send(second, {"extension.due": "2031-03-15T20:00"})
    assert "now has until Sunday 30 March" in refusal.text
    assert len(site.course.stored()["acts"]) == 1
    shorter = other.send(refusal.forms[0], {})
    assert "now has until Saturday 15 March" in shorter.text
    assert "now has until Sunday 30 March" in other.send(shorter.forms[0], {"withdraw": "1"}).text


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"extension.due": "2031-03-15T20:00"}, "has until Thursday 20 March"),
        ({"withdraw": "1"}, "No extension was granted here"),
        ({"extension.attempts": "1"}, "not limited"),
        ({"extension.attempts": "-1"}, "whole number"),
        ({}, "Fill in"),
    ],
)
def test_an_extension_that_would_change_nothing_is_refused(site, typed, said):
    staff = site.start(LATE + "\nextensions: {001: 2031-03-20}").staff()
    refusal = staff.send(extension_form(staff), typed)
    assert (refusal.status, said in refusal.text) == (400, True)
    assert not site.course.stored()["acts"]


def test_a_double_click_takes_back_one_extension_even_if_the_deadline_stays(site):
    student, staff = site.start(LATE + "\nattempts: 1").student(), site.staff()
    for typed in ({"extension.attempts": "1"}, {"extension.due": "2031-03-12T20:00"}):
        staff.send(extension_form(staff), typed)
    site.course.assign(LATE + "\nattempts: 1\nextensions: {001: 2031-03-20}")
    form = extension_form(staff)
    assert [staff.send(form, {"withdraw": "1"}).status for _ in range(2)] == [200, 200]
    assert "2 attempts left" in student.problem().text


def test_a_student_with_no_attempts_left_can_be_given_one(site):
    student, staff = site.start(LATE + "\nattempts: 1").student(), site.staff()
    student.submit(site.course.half_right("001"))
    page = staff.send(extension_form(staff), {"extension.due": "2031-03-12T20:00"})
    assert "could still be past the limit of 1 attempt" in page.text
    page = staff.send(page.forms[0], {"extension.attempts": "1"})
    assert "until Wednesday 12 March 2031, 20:00 EDT, and 2 attempts" in page.text
    assert "It earns 10 of 10" in student.submit(site.course.right("001")).text
    assert "No attempts left" in student.problem().text
    assert "1 attempt left" in site.student("002").problem().text


def test_under_best_the_total_never_falls_and_both_texts_are_marked(site):
    student, staff, course = site.start("counts: best", "[essay]").student(), site.staff(), site.course
    right = course.right("001", "essay")
    student.submit({**right, "essay.why": "First."})
    student.submit({**right, "essay.why": "Second."})
    student.submit({**right, "essay.R": "999", "essay.why": "Hopeless."})  # 6 + 2 cannot beat 10
    queue = staff.get(f"{HW1}/queue")
    assert "2 waiting" in queue.text
    assert queue.text.index("Second.") < queue.text.index("First.")
    assert "Saved 1 mark" in staff.send(queue.forms[0], {"points.0": "0.5"}).text
    assert points(site) == 10.5
    assert "Saved 1 mark" in staff.send(queue.forms[0], {"points.1": "2"}).text
    assert points(site) == 12
    assert "Wrote 2 written answers" in course.run("written", "hw1").out


def test_under_best_an_unmarked_text_does_not_lower_the_total(site):
    site.course.edit("problems/essay.yaml", "points: 2, model", "points: 5, model")
    student = site.start("counts: best", "[essay]").student()
    student.submit(site.course.right("001", "essay"))
    student.submit({**site.course.half_right("001", "essay"), "essay.why": "Because."})
    assert points(site) == 10
    site.course.run("override", "hw1", "001", "essay.why", "5", "--reason", "Good")
    assert points(site) == 11


@pytest.mark.parametrize("in_the_file", [False, True])
def test_an_extension_that_lowers_a_grade_says_so(site, in_the_file):
    site.set_clock("2031-03-15 12:00")
    course, staff = site.start("due: 2031-03-10").course, site.staff()
    course.grade(
        ("001", course.right("001"), "2031-03-09 10:00"),
        ("001", course.half_right("001"), "2031-03-11 10:00"),
    )
    if in_the_file:
        course.assign("due: 2031-03-10\nextensions: {001: 2031-03-12}")
        page = staff.get()
    else:
        page = staff.send(extension_form(staff), {"extension.due": "2031-03-12T20:00"})
    assert "total goes from 10 to 6" in page.text


def test_a_refusal_is_a_sentence(site):
    staff = site.start(LATE).staff()
    assert "Not saved. Fill in what" in staff.send(extension_form(staff), {"extension.reason": "Ill"}).text


def test_the_history_on_the_web_has_titles_and_no_versions(site):
    site.start().student().submit({"wall.q": "1"})
    site.course.run("override", "hw1", "001", "wall.R", "4", "--reason", "Upheld")
    events = site.staff().get("/staff/student?id=001").text.partition("History:")[2]
    for said in ("Issued: A plane wall", 'A plane wall (a): "1"', "Override: A plane wall (b), 4 of 4"):
        assert said in events
    assert "version" not in events
    assert "rules version" in site.course.run("history", "001").out
