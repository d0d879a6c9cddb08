"""What the columns of a sheet mean. Each workbook's first sheet is made from these."""

from dsb_conformance.model.referents import ROLES

ABOUT = "About"
COLUMNS = {
    "case": "A stable id, unique over all sheets: letters, digits, dots, underscores and hyphens",
    "title": "What the row shows, in a few words",
    "rule": "The id of the catalogue's rule that the row checks",
    "source": "Where the expected values come from: document and section",
    "template": "The template whose fixture the request starts from; .UPI at the end for UPI level",
    "editions": "The editions that the row holds for. Empty: all that its rule holds for",
    "blocks": "The blocks of a multi-asset fixture to keep. Empty: all five",
    "starts from": "An earlier case of the same template, whose request stands in for the fixture",
    "in:PATH": "The request's value at that path, which starts inside Attributes",
    "given": "More values of the request, one PATH = value a line",
    "out:PATH": "The record's expected value at that path; a (RULE) after the path replaces the row's rule",
    "expect": "More expected values, one PATH = value a line",
    "break": "Changes that turn the valid request into one that must be refused, one PATH = value a line",
    "break:PATH": "The wrong value at that path, which turns the valid request into one that must be refused",
    "message": "Text that the refusal's message contains",
    "second": "Changes that make the second request of a pair, one PATH = value a line",
    "second:PATH": "The second request's value at that path",
    "second template": "The template whose fixture the second request starts from. Empty: the first request",
    "relation": "What holds between the two requests of a pair",
    "calls": "A series of calls about the request, A, and the second request, B: create A; look up A",
    **{
        role + column: meaning.format(role)
        for role in ROLES
        for column, meaning in {
            "": "The record that <{}> stands for: an optional line template = NAME, then PATH = value lines",
            ":PATH": "The value at that path in the request for the record that <{}> stands for",
            " template": "The template of the {}. Empty: the usual one for the row's template",
        }.items()
    },
    "key": "A path, with its values beside it. A row that has no case of its own goes on with the case above",
    "key rule": "The rule for that key's expected value. Empty: the case's rule",
    "<LABEL>": "A name for this row or column. Other cells of the case take its value by writing <LABEL>",
    "code": "A code in the template's request schema",
    "enum title": "The title that the served schema gives that code",
    "erratum": "The errata whose ruling the row applies",
    "doc row": "The row of the document's printed table",
    "doc column": "The column of the document's printed table",
    "doc cell": "What the document prints there",
    "note": "Anything else that a reader should know",
}
GRIDS = (
    "In a grid each white cell is a case. The heading over the cells says what they hold. "
    "The case takes its other values from its row, and from the lines above its column."
)
BY_KEY = (
    "key",
    "key rule",
    "in:key",
    "out:key",
    "break:key",
    "second:key",
    *(f"{role}:key" for role in ROLES),
)
REQUIRED = ("case", "rule", "source", "template")
"""In the suite's own tables. A user's row needs only the template."""
FREE_TEXT = ("title", "source", "note", "doc row", "doc column", "doc cell")

CATALOGUE_COLUMNS = {
    "rule": "A rule's stable id",
    "title": "The rule in one line",
    "standing": (
        "stated: legible in a document. restored: from the DSB's schemas, other documents or tracker. "
        "inferred: our ruling where every source is silent; only warns. "
        "disputed: sources disagree; the other reading only warns"
    ),
    "source": "Document and section",
    "editions": "The editions that the rule holds for. Empty: all",
    "cfi letters": "The positions in the CFI that the rule governs, if it governs only some",
    "ruling": "What the suite decides where the sources leave room",
    "erratum": "An erratum's stable id",
    "where": "The document and passage",
    "printed": "What stands there, or the reading that the suite does not follow",
}

VALUES = {
    "EUR, NA, TRUE": "Text",
    "7, 1.5, true, null": "What they are in JSON",
    '"7", ""': "Text, in JSON's quotes",
    "N/A": "The key is absent: taken out of the request, or not in the record",
    "[A; B]": "A list",
    "{}": "An empty object, as at Underlying.Basket. Any other JSON object works too",
    "AGRI > GROS > FWHT": "A path of the product tree",
    "accepted, refused": "In a grid: the request is accepted, or it is refused and its valid twin accepted",
    "JTB***": "An expected CFI in which * is any letter",
    "STQ*** || STA***": "The preferred reading of a disputed rule, then the other, which only warns",
    "INDEX-1, INDEX-2": "Two named commodity indices, from the settings file",
    "<swap>, <swap UPI>": "The ISIN of an existing swap of the template's asset class, and its parent",
    "<near leg>, <far leg>": "The ISINs of the two existing forwards under an FX swap",
}

RELATIONS = (
    "same record",
    "same identifier",
    "different identifier",
    "same parent",
    "different parent",
    "second is the parent",
)
