"""Logs of dates with further columns, none of which may move a life unnoticed."""

import pytest

from relwidgets.arguments import Caution
from relwidgets.files.tables import TableError
from tests.lifetimes.files.test_layouts import read

pytestmark = pytest.mark.filterwarnings("error::relwidgets.arguments.Caution")
END = "2025-01-01"
# From 1 January 2022, it is 181 days to July, and 365, 730 and 1096 to the next new years.
LOG = "Asset;Installed;Failure date;{} / A;1.1.2022;1.1.2023;{} / B;1.1.2022;;{}"
FAILURES = "Installed;Failure date;{} / 1.1.2022;1.1.2023;{} / 1.1.2022;1.1.2024;{}"


@pytest.mark.parametrize(
    "column",
    [
        ("Days in workshop", 5, 12),
        ("Technician hours", 3, 8),
        ("Lifespan (years)", 10, 8),
        ("Service life", 10, 8),
        ("Lamp life (h)", 2000, 2000),
        ("Термін служби, роки", 7, 7),
        ("Days in service", 1096, 1096),  # counted up to the day of saving
    ],
)
def test_a_time_that_the_dates_contradict_draws_a_question(column):
    with pytest.raises(TableError, match=r"does not fit.*start='Installed'"):
        read(FAILURES.format(*column))
    assert read(FAILURES.format(*column), start="Installed") == ([365, 730], [], [])


@pytest.mark.parametrize(
    "column", [("Days", 365, 730), ("Months", 12, 24), ("Motor hours", 900, 2100), ("Hours", 5, 9)]
)
def test_a_time_that_the_dates_bear_out_is_taken(column):
    assert read(FAILURES.format(*column)) == (list(column[1:]), [], [])


@pytest.mark.parametrize(
    "heading", ["Days out of service", "Daily operating hours", "Předpokládaná životnost"]
)
def test_a_downtime_or_a_figure_from_the_maker_yields_to_the_dates(heading):
    assert read(FAILURES.format(heading, 5, 12)) == ([365, 730], [], [])


def test_a_meter_that_is_ahead_of_the_dates_is_taken_with_a_warning():
    with pytest.warns(Caution, match="does not fit"):
        assert read(FAILURES.format("Operating hours", 12000, 25000))[0] == [12000, 25000]


@pytest.mark.parametrize(
    "heading", ["Last PM", "Poslední BTK", "Останнє ТО", "Last cleaned", "Moved to ward"]
)
def test_a_routine_date_ends_nothing(heading):
    source = LOG.format(heading, "1.3.2022", "1.7.2022")
    assert read(source, end=END) == ([365], [1096], [])
    with pytest.raises(TableError, match="until when it was watched"):
        read(source)


@pytest.mark.parametrize("heading", ["Written off", "Datum likvidace", "Дата демонтажу", "Date to"])
def test_a_unit_that_was_taken_away_runs_until_then(heading):
    assert read(LOG.format(heading, "", "1.7.2022"), end=END) == ([365], [181], [])


@pytest.mark.parametrize(
    ("column", "message"),
    [
        (("Date replaced", "", "1.7.2022"), "may not have worked to the end"),
        (("Дата заміни", "2.1.2023", "1.7.2022"), "may not have worked to the end"),
        (("Status", "Failed", "Out of service"), "may not mean still at work"),
        (("Stav", "porucha", "v opravě"), "may not mean still at work"),
        (("Стан", "відмова", "в ремонті"), "may not mean still at work"),
        (("Repair date", "5.1.2023", "1.7.2022"), "has no date of failure"),
        (("Fault description", "leak", "no display"), "has no date of failure"),
    ],
)
def test_a_sign_that_a_unit_did_not_run_to_the_end_draws_a_question(column, message):
    with pytest.raises(TableError, match=message):
        read(LOG.format(*column) + " / C;1.1.2022;;", end=END)


@pytest.mark.parametrize(
    ("column", "options"),
    [
        (("Status", "Failed", "Active"), {}),
        (("Status", "Failed", "on loan"), {"running": "on loan"}),
        (("Fault description", "leak", "none"), {}),
        (("Date replaced", "2.1.2023", ""), {}),
    ],
)
def test_other_columns_that_agree_raise_no_doubt(column, options):
    assert read(LOG.format(*column), end=END, **options) == ([365], [1096], [])


@pytest.mark.parametrize(
    "headings",
    [
        "Last passed;Found failed",
        "Last OK;Failure detected",
        "Poslední úspěšná kontrola;Zjištěna porucha",
        "Остання перевірка;Виявлено відмову",
    ],
)
def test_two_dates_of_inspection_enclose_a_failure(headings):
    rows = " / 1.1.2022;1.1.2023;1.1.2024 / 1.1.2022;1.1.2024; / 1.1.2022;;1.1.2023"
    assert read(f"Installed;{headings}{rows}") == ([], [730], [(0, 365), (365, 730)])


@pytest.mark.parametrize("heading", ["Inspection date", "Last inspection", "Datum kontroly"])
def test_a_failure_found_on_the_date_of_an_inspection_came_before_it(heading):
    source = f"Installed;{heading};Result / 1.1.2022;1.1.2023;OK / 1.1.2022;1.1.2024;Failed"
    with pytest.raises(TableError, match="left='Failed'"):
        read(source)
    assert read(source, left="Failed") == ([], [365], [(0, 730)])
    assert read(source, failed="Failed") == ([730], [365], [])


def test_the_advice_on_ages_at_inspection_leads_to_left_censored_units():
    source = "Hours at check,Status / 12,Pass / 24,{}"
    with pytest.raises(TableError, match="left='Fail'"):
        read(source.format("Fail"), running="Pass")
    with pytest.raises(TableError, match="left='Crack'"):
        read(source.format("Crack"), running="Pass")
    assert read(source.format("Crack"), running="Pass", left="Crack") == ([], [12], [(0, 24)])


@pytest.mark.parametrize(
    "source",
    [
        "Hodiny;Závada / 1000;baterie / 200;motor / 5000;žádná / 400;displej",
        "Hours,Failure mode / 1000,Battery / 200,Censored / 300,In storage",
    ],
)
def test_a_word_for_no_fault_is_no_mode_of_failure(source):
    with pytest.raises(TableError, match="failed"):
        read(source)


@pytest.mark.parametrize(
    "source",
    [
        "Failure date,Repair date,Days / 2024-01-15,2024-01-18,3 / 2024-02-20,2024-02-21,1",
        "Дата відмови;Час відновлення, год / 15.1.2024;3 / 20.2.2024;8",
        "Hours,Downtime (h) / 1200,4 / 3000,0 / 860,12",
        "Operating hours,Number of failures / 1200,1 / 3000,0 / 860,1",
        "Operating hours,Number of failures / 1200,1 / 3000,0 / 860,2",
    ],
)
def test_a_log_of_repairs_is_not_read_as_lives_that_all_ended(source):
    with pytest.raises(TableError) as refusal:
        read(source)
    assert "count='" not in str(refusal.value)
