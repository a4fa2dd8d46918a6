import datetime
import random

import pytest

import relwidgets as rw
from relwidgets.files.tables import TableError
from tests.files.test_tables import workbook

CLEAN = ([17.5, 1200], [450])


def read(source, **options):
    """In these texts " / " ends a line."""
    if isinstance(source, str):
        source = source.replace(" / ", "\r\n").encode("utf-8")
    data = rw.read_failures(source, **options)
    return data.failures.tolist(), data.censored.tolist()


@pytest.mark.parametrize(
    "source",
    [
        "time,status / 17.5,failed / 450,running / 1200,failed",
        "\ufeffTIME;Status / 17,5;F / 450;s / 1 200,0;FAILED",
        "Failure times, A / Units;3 /  / id;Time [h];State / 1;17,5;F / ; / 2;450;S / 3;1200;F",
        "hours\tfailed / 17,5\t1 / 450\t0 / 1,2E+03\t1",
        "hours,Censored? / 17.5,0 / 450,1.0 / 1200,0",
        "TimeToFailure,is_failed / 17.5,T / 450,F / 1200,T",
        "age,time,event / 61,17.5,yes / 70,450,no / 55,1200,yes",
        'time,status / "17.5",F / 450,C / "1,200.0",F',
        "time,status / 17.5 h,F / 450 h,S / 1200 h,F",
        "time,status / 17.5,F / time,status / 450,S / 1200,F",
        "sep=; / time;status / 17,5;F / 450;S / 1200;F",
        "17.5,failed / 450,running / 1200,failed",
        "A;17,5;F / B;450;S / C;1200;F",
        "x;y / 17,5;failed / 450;still running / 1200;failed",
        'status,note,time / F,"leak, total loss",17.5 / S,,450 / F,,1200',
        "state,result,time / Ohio,failed,17.5 / Utah,running,450 / Iowa,failed,1200",
        "failures,censored / 17.5,450 / 1200,",
        "hours,failures,censored / 17.5,1,0 / 450,0,1 / 1200,1,0",
        "Time (hours),Failed (1=yes) / 17.5,1 / 450,0 / 1200,1",
        "Failure times;Suspension times / 17,5; / 1200;450",
        "n,time,status / 1,17.5,F / 2,450,S / 3,1200,F",
        "Čas;Stav\n17,5;porucha\n450;běží\n1200;porucha".encode("cp1250"),
        "Час, год;Стан\n17,5;відмова\n450;працює\n1200;відмова".encode("cp1251"),
        "time\tstatus\n17,5\tF\n450\tS\n1200\tF".encode("utf-16"),
        workbook(A=[["Title"], [], ["Time", "Failed"], [17.5, True], ["450", False], [1200, True]]),
    ],
    ids=lambda source: ascii(source[:24]) if source[:2] != b"PK" else "xlsx",
)
def test_variants_give_the_clean_result(source):
    assert read(source) == CLEAN


@pytest.mark.parametrize(
    ("source", "failures"),
    [
        ("17.88 / 28.92", [17.88, 28.92]),
        ("17,88 / 33 / 1,234", [17.88, 33, 1.234]),
        ("Pumps, ward 3 / time / 17,88 / 28,92", [17.88, 28.92]),
        ("Час, год / 17,88 / 28,92", [17.88, 28.92]),
        ("Měření / 17,88; / 28,92;", [17.88, 28.92]),
        ("1.234 / 5.678", [1.234, 5.678]),
        ("0,125 / 1,234", [0.125, 1.234]),
        ("1,234.5 / 2,345", [1234.5, 2345]),
        ("id,time / 1,450 / 2,460", [450, 460]),
        ("pump,time / 1,450 / 2,460", [450, 460]),
        ("time,temperature / 10,30 / 20,45", [10, 20]),
        ("time,qty / 10,2 / 20,0 / 30,1", [10, 10, 30]),
        (workbook(A=[[1.234], [950]]), [1.234, 950]),
    ],
    ids=lambda value: ascii(value) if isinstance(value, str) else "",
)
def test_times_without_a_status(source, failures):
    assert read(source) == (failures, [])


@pytest.mark.parametrize(
    ("source", "message", "options", "result"),
    [
        ("time / 950 / 1,234", "row 3.*decimal=','", {"decimal": ","}, ([950, 1.234], [])),
        ("950 / 1,234", "row 2.*decimal='.'", {"decimal": "."}, ([950, 1234], [])),
        ("t;id / 1.234;a", "row 2.*decimal=", {"decimal": ","}, ([1234], [])),
        ("2.5 / 1,234", "row 2.*decimal=", {"decimal": "."}, ([2.5, 1234], [])),
        ("time,status / 5,1 / 6,0", "row 2.*failed=1", {"failed": 1}, ([5], [6])),
        ("time,censor / 5,1 / 6,0", "row 2.*failed=0", {"failed": 0}, ([6], [5])),
        ("time,status / 5,2 / 6,1", "row 2.*failed=2", {"failed": 2, "running": 1}, ([5], [6])),
        ("time,status / 5,F / 6,lost", "row 3.*running='lost'", {"running": "Lost"}, ([5], [6])),
        ("time,status / 5,F / 6,", "row 3.*running=''", {"running": ""}, ([5], [6])),
        ("time,status / 5,F / 6,F?", "row 3.*failed=", {"failed": "F?"}, ([5, 6], [])),
        ("time,status / 5, / 6,", "row 1.*status=False", {"status": False}, ([5, 6], [])),
        ("10,1 / 12,0", "row 1.*decimal=','", {"decimal": ","}, ([10.1, 12], [])),
        ("10,1 / 12,0", "delimiter=','", {"delimiter": ",", "failed": 1}, ([10], [12])),
        ("1,45 / 2,46 / 3,99", "delimiter=','", {"delimiter": ",", "time": 2}, ([45, 46, 99], [])),
        ("Bearings, hours / 17,88", "row 2.*decimal=','", {"decimal": ","}, ([17.88], [])),
        ("hours,days / 48,2 / 72.0,3", "row .*(time|decimal)=", {"time": "DAYS"}, ([2, 3], [])),
        ("hours;days / 48;2", "row 1.*'hours' and 'days'.*time=", {"time": 1}, ([48], [])),
        ("time;n / 5;2 / 6;1", "row 1.*count='n'", {"count": "n"}, ([5, 5, 6], [])),
        ("time;failures / 5;2 / 6;1", "row 1.*count='failures'", {"count": 2}, ([5, 5, 6], [])),
        ("time;x / 5;1 / 6;0", "row 1.*status='x'", {"status": "x", "failed": 1}, ([5], [6])),
        ("t;q / 5;jó / 6;rossz / 7;jó / 9;jó", "status='q'", {"status": False}, ([5, 6, 7, 9], [])),
        ("time;note / 5; / 6;running", "status='note'", {"failed": "", "status": 2}, ([5], [6])),
        ("id;time / a;5 / b;7 / Mean;6", r"row 4.*skip_rows=\[4\]", {"skip_rows": 4}, ([5, 7], [])),
        ("t;status / 5;F / 5;;Total", "row 3.*summary", {"skip_rows": [3]}, ([5], [])),
        ("1 / 2 / 3 / 6", "row 4.*sum.*status=False", {"status": False}, ([1, 2, 3, 6], [])),
        ("1 / 2 / 6 /  / 3", "row 5.*mean", {"skip_rows": [5]}, ([1, 2, 6], [])),
        ("n/a / 5 / 7", r"row 1.*skip_rows=\[1\]", {"skip_rows": [1]}, ([5, 7], [])),
        ("12O / 5 / 7", r"row 1.*skip_rows=\[1\]", {"skip_rows": [1]}, ([5, 7], [])),
        ("4,F / time,status / 5,F", "row 1.*above", {"skip_rows": [1]}, ([5], [])),
        ("time status / 5 F / 6 S", "row 2.*delimiter=", {"delimiter": " "}, ([5], [6])),
    ],
)
def test_a_doubt_names_the_row_and_the_argument_that_settles_it(source, message, options, result):
    with pytest.raises(TableError, match=message):
        read(source)
    assert read(source, **options) == result


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        ("time,status,note / 17,5,failed / 20,0,running", {}, "row 2.*'5' in column 'status'"),
        ("time;pass / 5;pass / 6;fail", {}, "status='pass'"),
        ("time;note / 5;still going / 6;leak / 7;jam", {}, "status='note'"),
        ("hours,days / 48,2 / 72,3", {}, "one number or two columns"),
        ("time / 5 / -2", {}, "row 3.*negative"),
        ("time / 5 / NaN", {}, "row 3.*not a number"),
        ("time / 5 / 1e999", {}, "row 3.*too large"),
        ("time / 5 / 6+", {}, "row 3.*still running"),
        ("time / 5 h / 6 days", {}, "row 2.*not a number"),
        ("time / 5 / 1.V", {}, "row 3.*date"),
        (workbook(A=[["time"], [datetime.date(2020, 5, 1)]]), {}, "row 2.*date"),
        ("time,status / 5,F / ,S", {}, "row 3.*no time"),
        ("time,failed / 5,1 / 6,0,1", {}, "row 3.*split a number"),
        ("time,failed / 5,1 / 6,-1", {}, "row 3.*'-1'"),
        ("time;count / 5;1,5", {}, "row 2.*whole"),
        ("time;count / 5;999999999", {}, "1 to 2,000,000 units"),
        ("time,status", {}, "no rows"),
        ("time / 1.5", {"decimal": ","}, "row 2.*decimal=','"),
        ("time / 5", {"time": "hours"}, "columns are 'time'"),
        ("time / 5", {"decimal": "comma"}, "decimal must be"),
        ("time / 5", {"failed": 1, "running": "1"}, "must differ"),
        ("time / 5", {"failed": 1}, "no status column"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals(source, options, message):
    with pytest.raises(ValueError, match=message):
        read(source, **options)


def test_counts_of_failed_and_censored_units():
    assert read("hours;failed;censored / 5;1;0 / 6;2;3") == ([5, 6, 6], [6, 6, 6])
    assert read("hours;status;count / 5;F;2 / 6;S;3") == ([5, 5], [6, 6, 6])


def test_every_row_left_out_is_reported(tmp_path):
    path = tmp_path / "pumps.csv"
    path.write_text("Ward 3\nTime [h]\n5\nlost\nTime [h]\n7\n", encoding="utf-8")
    assert repr(rw.read_failures(path, skip_rows=[4])).splitlines() == [
        "2 units: 2 failed, 0 still running; times from 5 to 7 h",
        "Times from column 'Time [h]'. No status: all count as failed.",
        "Left out as a title: row 1.",
        "Left out as repeated headings: row 5.",
        "Left out as asked: row 4.",
    ]


def test_jumbled_files_are_read_or_refused_but_never_crash():
    rng = random.Random(0)
    pieces = [
        "time",
        "status",
        "failed",
        "censored",
        "n",
        "1",
        "0",
        "25",
        "1.5",
        "F",
        "h",
        '"',
        "²",
    ]
    pieces += [",", ",", ";", "\t", " ", "\n", "\n", "\n", "-"]
    read_well = 0
    for _ in range(3000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 14)))
        try:
            data = rw.read_failures(text.encode("utf-8"))
        except TableError:
            continue
        assert data.times.min() >= 0
        read_well += 1
    assert read_well > 50
