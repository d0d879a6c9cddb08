import io

from dsb_conformance.reports.meter import Meter


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_terminal_gets_a_bar_that_is_wiped_at_the_end(monkeypatch):
    monkeypatch.setattr("sys.stderr", screen := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "100")
    meter = Meter(8, log_seconds=60)
    meter.show(2, "[bold]two")
    meter.show(4, "four")
    assert all(text in screen.getvalue() for text in ("25%", "[bold]two", "50%", "four"))
    assert "\n" not in screen.getvalue()
    meter.close()
    assert screen.getvalue().endswith("\x1b[2K")


def test_a_log_gets_plain_lines_and_none_at_first(capsys):
    meter = Meter(8, log_seconds=60)
    assert not meter.is_due
    meter.show(2, "two")
    meter.close()
    assert capsys.readouterr().err == " 25%  two\n"
