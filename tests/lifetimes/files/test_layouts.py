"""Records as public data sets and wards keep them: read rightly, or met with a safe question."""

import datetime
import math
import random
import re
import sys
import warnings
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import relwidgets as rw
from relwidgets.arguments import Caution
from relwidgets.files.tables import TableError
from tests.files.test_tables import workbook

HERE = Path(__file__).parent
pytestmark = pytest.mark.filterwarnings("error::relwidgets.arguments.Caution")
WARD = ([366, 91], [730], [])


def load(source, **options):
    """In these texts " / " ends a line."""
    if isinstance(source, str):
        source = source.replace(" / ", "\n").encode("utf-8")
    return rw.read_failures(source, **options)


def read(source, **options):
    data = load(source, **options)
    return data.failures.tolist(), data.censored.tolist(), sorted(map(tuple, data.between.tolist()))


@pytest.mark.parametrize(
    "source",
    [
        "futime,age,event / 59,72,1 / 115,74,1 / 421,53,0",
        "id,age,death,gender / 1,59,1,1 / 2,115,1,2 / 3,421,0,2",
        "id,TBF,Downtime (hours),status / a,59,4,F / b,115,2.5,F / c,421,0,S",
        "Operating hours;Repair time;Failed / 59;3;yes / 115;8;yes / 421;0;no",
        "machineID,km,status,temperature / 7,59,F,20 / 3,115,F,25 / 9,421,S,30",
        "operating_hours,failure_date / 59,2023-08-20 / 421, / 115,2023-09-15",
        "Motohodiny;Datum poruchy / 59;1.2.2023 / 421;- / 115;3.4.2023",
        "Hours,Censoring Indicator / 59,Failed / 115,Failed / 421,Right",
        "Operating hours to date;Status / 59;failed / 115;failed / 421;running",
        "Напрацювання до ремонту, год;Стан / 59;не працює / 115;вийшов з ладу / 421;робочий",
        "Cycles per specimen;Status / 59;failed / 115;failed / 421;running",
        "№;Напрацювання, год;Стан / 1;2;3 / 1;59;відмова / 2;115;відмова / 3;421;працює",
        "Hours,Type / 59,Exact / 115,Exact / 421,Right",
        "Hours,Failure Mode / 59,Wearout / 115,Surge / 421,Censored",
        "Hours,Cause / 59,leak / 115,jam / 421,none",
        "Hours,Result / 59,Mode 1 / 115,Mode 2 / 421,Suspended",
        "Kilometers,Failure Mode,Censoring Indicator / 59,A,Failed / 115,B,Failed / 421,C,Censored",
        "time,eye,status / 59,left,dead / 115,right,dead / 421,left,alive",
        "event time,censor code,number of events / 59,F,1 / 115,F,1 / 421,C,1",
        "failures,number of failures,right censored,number of right censored / 59,1,421,1"
        " / 115,1,,",
        "time,n.risk,n.event,n.censor / 59,3,1,0 / 115,2,1,0 / 421,1,0,1",
        "time\tstatus / 1\t59\tF / 2\t115\tF / 3\t421\tS",
        "Lower,Upper,Type / 59,59,Exact / 115,115,Exact / 421,421,Right",
        "hours,reason / 59,worn out / 115,no power / 421,not failed",
        "Start temperature,Hours,Status / 20,59,F / 21,115,F / 22,421,S",
        "Age,Time to first repair,Status / 70,59,F / 61,115,F / 52,421,S",
        "Patient,Age,Follow-up,Died / 1,70,59,1 / 2,61,115,1 / 3,52,421,0",
        "left,right / 59,59 / 115,115 / 421,Inf",
        "Installed,Failed on,Hours / 1.1.2020,1.1.2021,59 / 1.1.2020,1.3.2021,115 / 1.1.2020,,421",
        "hours,failure date / 59,2023-08-20 / 421,still running / 115,2023-09-15",
        "hours,failure date / 59,2023-08-20 / 421,9999-12-31 / 115,2023-09-15",
        "hours,failure date / 59,2023-08-20 / 421,0000-00-00 / 115,2023-09-15",
        "id,Uptime,Downtime,Failed / a,59,4,yes / b,115,3,yes / c,421,0,no",
        "id,Hours since repair,status / 1,59,F / 2,115,F / 3,421,S",
        "Age,shift,status / 59,35,F / 115,41,F / 421,27,S",
        "Měsíce;Cenzorování / 59;přesně / 115;přesně / 421;zprava",
        "Hours,Failure Mode / 59,B / 115,C / 421,Censored",
        "Failure load,status / 59,failed / 115,failed / 421,survived",
        "Stroj;Motohodiny;Porucha (ano/ne);Doba opravy / 1;59;ano;3 / 2;421;ne; / 3;115;ano;5",
        "time,status,survival / 59,F,0.67 / 115,F,0.33 / 421,S,0.33",
        "Days,Current state / 59,Out of order / 115,Faulty / 421,In operation",
    ],
)
def test_the_lifetime_and_the_status_are_found(source):
    assert read(source) == ([59, 115], [421], [])


@pytest.mark.parametrize(
    "source",
    [
        "id,TBF,Downtime (hours) / P1,59,4 / P2,115,2.5",
        "pump;Výdrž / a;59 / b;115",
        "hours,failure_date / 59,2023-08-20 / 115,2023-09-15",
        "hours,Failure Mode / 59,leak / 115,jam",
        "hours,last service / 59,2020-01-01 / 115,",
        "Specimen,Breakdown voltage (kV) / a,59 / b,115",
        "Rank,Stress (MPa) / 2,59 / 1,115",
        "sample,test date,duration / a,2024-01-05,59 / b,2024-01-05,115",
        "hours,Cause,Test condition,Colour / 59,unknown,dry,red / 115,leak,wet,blue",
        "date,Operations / 2024-01-05,59 / 2024-02-11,115",
        "Repair time / 59 / 115",
        "Pump / 59 / 115",
        "age at death,sex / 59,M / 115,F",
    ],
)
def test_all_failed(source):
    assert read(source) == ([59, 115], [], [])


@pytest.mark.parametrize(
    "source",
    [
        "Years Lower,Years Upper,Censoring Indicator,Count,Plant / 0,1,Left,2,1 / 1,2,Interval,1,1"
        " / 2, ,Right,3,1",
        "lower,upper,status,count / 1,1,Left,2 / 1,2,Interval,1 / 2,2,Right,3",
        "Start,End,Frequency / *,1,2 / 1,2,1 / 2,*,3",
        "l,u / NA,1 / 0,1 / 1,2 / 2,NA / 2,Inf / 2,",
        "Number in State,Last Inspected,State F or S,State End Time / 2,0,F,1 / 1,1,F,2 / 3,2,S,2",
        "from,to,failed,censored / 0,1,2,0 / 1,2,1,3",
        "od;do;počet / 0;1;2 / 1;2;1 / 2;;3",
        "months,inspected,failed / 1,6,2 / 2,4,1",
        "Měsíce;Zkontrolováno;Vadných / 1;6;2 / 2;4;1",
        "time1,time2,status,count / 0,1,interval,2 / 1,2,interval,1 / 2,,right,3",
        "Last seen working,First seen failed,Count / 0,1,2 / 1,2,1 / 2,,3",
        "installed,last ok,found failed,count / 1.1.2024,,2.1.2024,2 / 1.1.2024,2.1.2024,3.1.2024,1"
        " / 1.1.2024,3.1.2024,,3",
    ],
)
def test_failures_between_inspections(source):
    assert read(source) == ([], [2, 2, 2], [(0, 1), (0, 1), (1, 2)])


def test_left_censored_units():
    source = "Months,Censoring Indicator,Count / 6,Left,2 / 6,Right,98 / 12,Left,9 / 12,Right,91"
    # Two inspections fix the line on Weibull paper exactly.
    m = math.log2(math.log(0.91) / math.log(0.98))
    law = rw.fit(rw.Weibull, load(source)).law
    assert (law.m, law.eta) == approx((m, 34.7131), rel=2e-6)


def test_nelsons_turbine_wheels():
    """Nelson (1982), Applied Life Data Analysis, p. 409; in hundreds of hours."""
    data = load(
        "rownames,hours,inspected,failed / 1,4,39,0 / 2,10,53,4 / 3,14,33,2 / 4,18,73,7 / 5,22,30,5"
        " / 6,26,39,9 / 7,30,42,9 / 8,34,13,6 / 9,38,34,22 / 10,42,40,21 / 11,46,36,21"
    )
    weibull, log_normal = (rw.fit(family, data).law for family in (rw.Weibull, rw.LogNormal))
    assert data.times.size == 432
    assert (weibull.m, weibull.eta) == approx((2.17578, 46.7772), rel=3e-6)
    assert (log_normal.mu, log_normal.sigma) == approx((3.69991, 0.719886), rel=3e-6)


@pytest.mark.parametrize(
    "source",
    [
        "Inv. č.;Uvedeno do provozu;Datum poruchy\nP-01;15.1.2024;15.1.2025\nP-02;2.1.2023;\n"
        "P-03;1.3.2024;31.5.2024".encode("cp1250"),
        "Datum instalace;Porucha / 15. ledna 2024;15. 1. 2025 / 2. 1. 23;- / 1. 3. 2024;31.05.2024",
        "Дата введення в експлуатацію;Дата відмови / 15 січня 2024 р.;15.01.2025"
        " / 02.01.2023;працює / 01.03.2024;31 травня 2024",
        "installed,failed / 2024-01-15,2025-01-15 / 2023-01-02,"
        " / 2024-03-01 08:00,2024-05-31T08:00",
        'start date,failure date / 1/15/2024,1/15/2025 / 1/2/2023,N/A / "Mar 1, 2024",31-May-24',
        "In service,Date of failure / 45306,45672 / 44928, / 45352,45443",
        "start,end,status / 15/1/2024,15/1/2025,F / 2/1/2023,,S / 1/3/2024,31/5/2024,F",
        "in service,failed on,days / 2024-01-15,2025-01-15,366 / 2023-01-02,,"
        " / 2024-03-01,2024-05-31,91",
        "installed;failed / Monday, January 15, 2024;středa 15. ledna 2025 / 2023-01-02;9999-12-31"
        " / Fri 1 Mar 2024;2024-05-31",
        "installed;failed;Interval BTK (měsíce) / 15.1.2024;15.1.2025;12 / 2.1.2023;;24"
        " / 1.3.2024;31.5.2024;12",
        workbook(
            A=[
                ["Commissioned", "Failed"],
                [datetime.date(2024, 1, 15), datetime.date(2025, 1, 15)],
                [datetime.date(2023, 1, 2)],
                [datetime.date(2024, 3, 1), "31.5.2024"],
            ]
        ),
    ],
    ids=range(11),
)
def test_a_wards_log(source):
    with pytest.raises(TableError, match="end='YYYY-MM-DD'"):
        read(source)
    with pytest.raises(TableError, match="after the end of observation"):
        read(source, end="2022-12-31")
    assert read(source, end="2025-01-01") == WARD
    assert "as in row 2, are kept" in repr(load(source, end="2025-01-01"))
    expected = ([366, 91], [761], [])
    assert read(source, end="1.2.2025") == read(source, end=datetime.date(2025, 2, 1)) == expected


def test_the_end_of_observation_may_be_a_column():
    rows = " / 15.1.2024;15.1.2025; / 2.1.2023;;1.1.2025 / 1.3.2024;31.5.2024;1.1.2025"
    assert read("In service;Failed on;Last seen" + rows) == WARD
    assert read("a;b;c" + rows, start="a", status="b", end="c") == WARD
    assert read("In service;Failed on;Removed" + rows, end="2030-01-01") == WARD
    assert read("In service;Failed on;Sold on" + rows, end="2030-01-01") == WARD


def test_a_scrapped_unit_does_not_run_to_the_end_of_observation():
    with pytest.raises(TableError, match=r"row 3.*left service"):
        read("installed,failed on,status / 1.1.2024,5.1.2024, / 1.1.2024,,scrapped", end="1.1.2025")


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_workbooks(suffix, monkeypatch):
    path = HERE / f"ward.{suffix}"
    assert read(path, worksheet="Log", end="2025-02-01") == ([366, 91], [761], [])
    assert read(path, worksheet="Hours") == ([1.234], [950], [])
    with pytest.raises(TableError, match="row 5"):
        read(path, worksheet="Log")
    with pytest.raises(TableError, match="damaged"):
        read(path.read_bytes()[:700])
    monkeypatch.setitem(sys.modules, "python_calamine", None)  # as in the browser
    with pytest.raises(TableError, match="not available here"):
        read(path)
    assert read(workbook(A=[["time"], [5]])) == ([5], [], [])


def test_a_spreadsheets_durations_are_days():
    assert read(workbook(A=[["Run time"], [datetime.timedelta(hours=36)]])) == ([1.5], [], [])


def test_a_web_page_saved_as_xls_is_named():
    with pytest.raises(TableError, match="web page"):
        read("<html><table><tr><td>time</td></tr><tr><td>5</td></tr></table></html>")


class Frame:
    """As much of a DataFrame as is read."""

    def __init__(self, columns, *rows):
        self.columns, self.rows = columns, rows

    def itertuples(self, index):
        return iter(self.rows)


def test_a_data_frame():
    frame = Frame(["time", "event"], (np.float64(1.234), np.True_), (np.int64(950), np.False_))
    assert read(frame) == ([1.234], [950], [])
    assert read(Frame([0, 1], (5, "F"), (7, "S"))) == ([5], [7], [])
    assert read(Frame(["lower", "upper"], (1, 2), (3, math.nan))) == ([], [3], [(1, 2)])
    assert load(Frame(["life"], (datetime.timedelta(hours=36),))).summary().endswith("1.5 days")
    assert read(Frame(["time"], (Decimal("1.234"),), (Decimal(950),))) == ([1.234, 950], [], [])
    with pytest.raises(ValueError, match=r"rw\.read_failures"):
        rw.fit(rw.Weibull, frame)


@pytest.mark.parametrize(
    ("source", "message", "options", "result"),
    [
        (
            "week,age,event / 20,27,1 / 52,18,0",
            "'week' and 'age'",
            {"time": "week"},
            ([20], [52], []),
        ),
        ("t,replaced / 5,1.2.2020 / 7,", "status='replaced'", {"status": 2}, ([5], [7], [])),
        ("t,repair date / 5,1.2.2020 / 7,", "status='repair date'", {"status": 2}, ([5], [7], [])),
        ("t,type / 5,Left / 7,Right", "status='type'", {"status": 2}, ([], [7], [(0, 5)])),
        ("t,cause / 5,A / 6,B / 7,C", "'C'", {"failed": ["A", "B", "C"]}, ([5, 6, 7], [], [])),
        ("t,status,Devices / 5,F,1 / 7,S,2", "count='Devices'", {"count": 3}, ([5], [7, 7], [])),
        (
            "previous inspection,failure time / 2,5 / 5,9",
            "lower=",
            {"lower": 1, "upper": 2},
            ([], [], [(2, 5), (5, 9)]),
        ),
        (
            "start,end / 1.1.2024,6.1.2024 / 1.1.2024,",
            "status='end'",
            {"status": "end", "end": "2024-01-08"},
            ([5], [7], []),
        ),
        ("t,cause / 5,leak / 7,", "status='cause'", {"status": 2, "running": ""}, ([5], [7], [])),
        (
            "t,why / 5,leak / 7,end of test / 8,jam",
            "status='why'",
            {"status": False},
            ([5, 7, 8], [], []),
        ),
        ("xl,xr,c / 4,4,0 / 5,5,1", "status='c'", {"status": 3, "failed": 0}, ([4], [5], [])),
        ("t,status / 5,dead / 7,left", "left='left'", {"running": "left"}, ([5], [7], [])),
        (
            "t,cause / 5,leak / 6,sold / 7,censored",
            "'sold'",
            {"running": "sold"},
            ([5], [6, 7], []),
        ),
        (
            "t,cause / 5,leak / 6,censred / 7,censored",
            "row 3",
            {"running": "censred"},
            ([5], [6, 7], []),
        ),
        (
            "t,n,failed / 5,3,2 / 7,1,0",
            "inspected='n'",
            {"inspected": "n"},
            ([], [5, 7], [(0, 5)] * 2),
        ),
        ("inspection time,failed / 5,1 / 7,0", "left='1'", {"left": 1}, ([], [7], [(0, 5)])),
        ("start,end / 5,8 / 7,9", "lower=", {"lower": 1, "upper": 2}, ([], [], [(5, 8), (7, 9)])),
        (
            "x,c / 5,0 / 6,1 / 7,-1 / 8,0",
            "status='c'",
            {"status": "c", "failed": 0, "left": -1},
            ([5, 8], [6], [(0, 7)]),
        ),
        (
            "installed,failed / 1/2/2023,1/3/2023",
            "row 2.*2 January 2023 or 1 February 2023.*dayfirst=",
            {"dayfirst": True},
            ([28], [], []),
        ),
    ],
)
def test_a_question_and_its_answer(source, message, options, result):
    with pytest.raises(TableError, match=message):
        read(source)
    assert read(source, **options) == result


HISTORIES = "unit,cycles" + "".join(f" / {u},{c}" for u in (1, 2, 3) for c in (10, 20, 30, 40))


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (
            "datetime,machineID,comp / 2019-06-01 06:00:00,1,a / 2019-07-31 06:00:00,5,b",
            "no column",
        ),
        ("machineID,model,age / 1,m3,18 / 2,m4,7 / 3,m3,8", "nothing shows whether column 'age'"),
        ("date,machine,Duration / 2020-01-01,A,35 / 2020-01-09,A,80", "each stop"),
        ("machine,failure date,Duration / A,2020-01-01,35 / B,2020-01-09,80", "each stop"),
        ("Stroj;Datum poruchy;Trvání / A;1.1.2020;35 / B;9.1.2020;80", "each stop"),
        ("id,age,death / 1,72,1 / 2,74,1 / 3,53,0", "nothing shows"),
        ("Year,Failures / 2019,3 / 2020,5 / 2021,2", "nothing shows"),
        ("failure time,part / 20190601,fan / 20190716,belt", "no column holds"),
        ("time,part / 1559368800,fan / 1563256800,belt", "no column holds"),
        ("id;Простій, год / A;4 / B;6", "no column holds"),
        ("time,unit / 5,h / 7,days", "several units"),
        ("Hours at install,Hours at failure / 100,500 / 200,900", "subtract"),
        ("t,R / 0,1 / 100,0.9 / 200,0.74 / 300,0.55", "points of a curve"),
        ("t, год;P(t) / 100;0,95 / 250;0,8", "points of a curve"),
        ("100,0.9 / 250,0.7 / 700,0.6", "points of a curve"),
        ("Hours,Surviving % / 100,95 / 200,80 / 300,52", "points of a curve"),
        ("t,N(t) / 0,100 / 100,91 / 200,77", "points of a curve"),
        ("Years,Share left / 1,0.9 / 2,0.7 / 3,0.4 / 4,0.2", "points of a curve"),
        ("time,failure rate / 100,0.002 / 200,0.001 / 300,0.003", "points of a curve"),
        ("time,n.risk,n.event,survival / 5,10,1,0.9 / 8,9,1,0.8 / 20,6,1,0.67", "of a curve"),
        ("time,temperature / 0,20.1 / 10,20.8 / 20,21.6 / 30,21.4", "points of a curve"),
        ("Component,MTBF (h) / pump,25000 / valve,80000", "sums up many units"),
        ("Střední doba do poruchy [h] / 25000 / 80000", "sums up many units"),
        ("Part,reliability / a,0.9 / b,0.95", "no column holds"),
        ("Voltage,Gap / 41,3 / 38,5", "nothing shows"),
        ("Equipment,Breakdown duration / a,24 / b,48", "no column holds"),
        ("Interval (h),Failures / 0-100,5 / 100-200,9", "'lower' and 'upper'"),
        ("hours,failed,still working / 100,5,95 / 200,9,86", "same survivors"),
        ("hours,status,result / 5,OK,failed / 7,OK,passed", "disagree"),
        ("installed;failure date;hours / 1.1.2023;1.4.2023;2 / 1.1.2023;;0", "time of repair"),
        ("id,installed,failed / a,2010,2015 / b,2012,2020", "dates in full"),
        ("pump,Downtime (hours),cost / A,4,100 / B,6,250", "no column holds"),
        ("days,fail / 186,5 / 606,16 / 902,12", "units that did not fail"),
        ("days,at risk,failed / 10,50,5 / 20,45,2", "units that did not fail"),
        ("days,inspected,failed / 10,50,5 / 20,50,9", "the same units"),
        ("days,inspected,failed / 10,5,7", "more units failed"),
        ("time,censoring / 5,Interval / 6,Right", "two times"),
        ("lower,upper / 5,3", "later than"),
        ("start,stop,event / 0,50,1 / 3,16,0", "from some age on"),
        ("entry,futime,death / 0,50,1 / 3,16,0", "from some age on"),
        ("Patient,Age,Sex,Died / 1,75,M,1 / 2,55,F,0", "nothing shows"),
        ("Inspection month,Failed,Not failed / 6,1,29 / 12,5,35", "only found at inspections"),
        (HISTORIES, "rising ages"),
        ("hours,status / 5,F / ,running", "needs its time"),
        ("start,end / 2020-01-01,2020-01-02", "lives that ended in failure"),
        ("installed,failed / 2020-05-01,2020-01-02", "ends before"),
        ("installed,failed / 13/1/2020,1/13/2021", "in one way"),
        ("installed,failed / 1.1.2020,1.2.2020 / 1.1.2020,30.2.2020", "row 3.*not a date"),
        (
            "id,installed,failed / A,1.1.2020,1.2.2020 / B,1.1.2020,1.2.2020 / A,1.1.2020,1.3.2020",
            "row 4.*listed above",
        ),
        ("installed,failed on,status / 1.1.2020,1.2.2020,F / 1.1.2020,,F", "row 3.*disagree"),
    ],
)
def test_a_refusal_suggests_no_argument_that_would_misread(source, message):
    with pytest.raises(TableError, match=message) as refusal:
        read(source)
    assert not re.search(r"\w=['\d\[]", str(refusal.value))


def test_one_spoilt_count_is_no_reason_to_drop_the_counts():
    with pytest.raises(TableError, match=r"row 2.*Mend it"):
        read("hours,status,count / 5,F,n/a / 6,F,2 / 7,S,30")


@pytest.mark.parametrize(
    "source",
    [
        "hours,what happened / 5,blew a fuse / 9,looks new / 7,caught fire",
        "hours,k / 5,A / 9,C / 7,B / 8,C",
        "hours,estado / 5,averiado / 9,funciona / 7,roto",
        "Doba [h];Poznámka / 5;prasklá hřídel / 9;dosud běží / 7;spálené vinutí",
        "hours,story / 5,snapped / 9,going strong / 7,melted",
        "hours,megjegyzés / 5,eltört / 9,kibírta / 7,leégett / 9,kibírta",
        "hours,Reason for removal / 5,worn / 9,lease return / 7,leak",
    ],
)
def test_a_status_in_free_text_is_asked_about(source):
    with pytest.raises(TableError, match="may say which units failed"):
        read(source)


@pytest.mark.parametrize(
    ("source", "caution", "options"),
    [
        ("hours,note / 59,noisy / 115,", "words in column 'note'", {"status": False}),
        ("hours,note / 59,stopped working / 115,failed in use", "'note'", {"status": False}),
        ("date,duration / 2024-01-05,59 / 2024-02-11,115", "each stop", {"time": "duration"}),
    ],
)
def test_a_slight_doubt_is_a_warning_that_an_argument_ends(source, caution, options):
    with pytest.warns(Caution, match=caution):
        data = load(source)
    assert data.failures.tolist() == [59, 115] and caution in repr(data)
    assert read(source, **options) == ([59, 115], [], [])


def test_numbered_failures_are_not_counts_of_failures():
    assert read("Failure #,Hours / 1,120 / 2,45 / 3,310") == ([120, 45, 310], [], [])


def test_lettered_units_and_plotting_positions_raise_no_doubt():
    assert read("Unit,hours,F / A,5,0.206 / B,7,0.5 / C,20,0.794") == ([5, 7, 20], [], [])


@pytest.mark.parametrize(
    ("source", "caution"), [(HISTORIES, "rising ages"), ("id,t,R / a,1,0.9 / b,3,0.8", "curve")]
)
def test_a_named_column_is_read_with_a_warning(source, caution):
    with pytest.warns(Caution, match=caution):
        assert caution in repr(load(source, time=2))


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("contract end", ("1.3.2028", "1.6.2028")),
        ("last inspection", ("1.3.2023", "1.6.2023")),
        ("end date", ("", "1.6.2028")),
        ("service life (years)", ("10", "8")),
    ],
)
def test_other_columns_of_a_log_do_not_move_its_end(heading, cells):
    source = "installed;failure date;{} / 1.1.2023;11.4.2023;{} / 1.1.2023;not yet;{}"
    assert read(source.format(heading, *cells), end="2024-01-01") == ([100], [365], [])


def test_a_remark_against_a_running_unit_is_pointed_out():
    with pytest.warns(Caution, match="row 3.*broke in May"):
        read("installed;failed;note / 1.1.2023;2.1.2023; / 1.1.2023;;broke in May", end="1.1.2024")


def test_jumbled_tables_are_read_or_refused_but_never_crash():
    rng = random.Random(0)
    headings = "time status failed censored count lower upper inspected installed end id cause n"
    headings = [*headings.split(), "failure date", "start", "age", ""]
    kinds = ["0 1", "1 2 3", "5 7.5 90 NA", "F S", "Left Right Interval", "leak censored", "- ²"]
    kinds += ["1.1.2020 3.4.2021 -", "2022-02-02 1/2/2022", "45306 20240115"]
    options = [{}, {}, {"failed": 1}, {"end": "2025-01-01"}, {"time": 1}, {"status": 2}]
    options += [{"start": 1}, {"lower": 1, "upper": 2}, {"inspected": 2}, {"status": False}]
    read_well = 0
    for _ in range(2000):
        columns = [
            [heading, *rng.choices([*rng.choice(kinds).split() * 4, ""], k=3)]
            for heading in rng.sample(headings, rng.randint(2, 4))
        ]
        text = "\n".join(map(";".join, zip(*columns, strict=True)))
        try:
            with warnings.catch_warnings(action="ignore", category=Caution):
                data = load(text, **rng.choice(options))
        except TableError:
            continue
        assert np.isfinite(data.times).all() and (np.diff(data.between) > 0).all(), text
        read_well += 1
    assert read_well > 100
