"""The 17 Foreign_Exchange products: what each takes beside its pair, and the words of its names."""

from collections.abc import Iterator
from typing import NamedTuple

from dsb_reference.derivation import foreign_exchange as fx
from dsb_reference.derivation.cfi import VALUATION_LETTERS
from dsb_reference.derivation.names import Part
from dsb_reference.editions import Edition
from dsb_reference.fields import Field, code, enum, optional, together
from dsb_reference.places import PLACE_CODES
from dsb_reference.readings import foreign_exchange as readings
from dsb_reference.template import Narrower, Rule
from dsb_reference.templates.common import CFD, FORWARD_PRICE, OPTION_STYLE, OPTION_TYPE

SETTLEMENT = Field("SettlementCurrency", code("currencies"))
PLACE = Field("PlaceofSettlement", enum(*PLACE_CODES))
_ANYWHERE = optional(SETTLEMENT), optional(PLACE)


class Product(NamedTuple):
    kind: str
    use_case: str
    short_name: tuple[str, *tuple[Part, ...]]  # before the pair
    # Each is a fixed value, or the values that a request may choose from.
    asset_type: str | tuple[str, ...]
    payout: str | tuple[str, ...] = ()  # a forward's trigger or an option's valuation
    default_delivery: str = ""  # at ISIN level; empty where the request must give one
    fields: tuple[Field, ...] = ()
    full_name: str = ""  # between the asset class and the pair; empty for the kind and the use case
    # It settles in cash, and its UPI has that as a derived value.
    is_non_deliverable: bool = False
    expires: bool = True
    # For a swap, the use cases of the forwards that may be its legs.
    legs: tuple[str, ...] = ()
    code_2021: Rule | None = None
    accepts: tuple[Narrower, ...] = ()
    # The rules through which those for names bind it, where no record shows the names.
    naming: tuple[tuple[str, str], ...] = ()
    # How an Annex starts the ISIN's short name, where production's UPIs do otherwise.
    printed_name: str = ""
    version: str = "1M1"


def products(edition: Edition) -> Iterator[Product]:
    yield from _forwards(edition)
    yield from _options()
    swap = Product("Swap", "FX_Swap", ("NA/Swaps",), "Forward-Forward Swap", version="1M2")
    yield swap._replace(default_delivery="PHYS", full_name="Swap", legs=("Forward",))
    yield swap._replace(
        use_case="Non_Deliverable_FX_Swap",
        short_name=("NA/Swaps NDS",),
        fields=_ANYWHERE,
        full_name="NDS",
        legs=("NDF", "Non_Standard"),
        naming=(("FX-D-11a", "FX-D-11d"), ("FX-D-12a", "FX-D-12b")),
        printed_name="NA/NDS",
    )


def _forwards(edition: Edition) -> Iterator[Product]:
    def settled(use_case: str, words: str, asset_type: str = "Spot", trigger: str = FORWARD_PRICE) -> Product:
        return Product("Forward", use_case, (f"NA/Fwd {words}",), asset_type, trigger, "CASH", (SETTLEMENT,))

    plain = Product("Forward", "Forward", ("NA/Fwd",), "Spot", FORWARD_PRICE, "PHYS")
    yield plain._replace(full_name="Forward", accepts=(readings.CASH_FORWARD,))
    if edition.target_redemption_forward:
        unseen = ("FX-D-10a", "FX-D-10b"), ("FX-D-11a", "FX-D-11b"), ("FX-D-12a", "FX-D-12b")
        yield plain._replace(use_case="TARF", short_name=("NA/Fwd TARF",), naming=unseen, version="1")
    yield settled("NDF", "NDF")._replace(is_non_deliverable=True)
    yield settled("Vol_Var", "VolVar", "Forward")
    yield settled("Rolling_Spot", "Rlg Spot")._replace(expires=False, code_2021=fx.rolling_code_2021)
    yield settled("Contract_For_Difference", "CFD", trigger=CFD)._replace(expires=False)
    yield settled("Spreadbet", "Spread", trigger="Spreadbets")._replace(expires=False)
    yield Product(
        "Forward",
        "Non_Standard",
        ("NA/FX Fwd Nstd",),
        tuple(fx.FORWARD_ASSETS),
        ("Spreadbets", CFD, FORWARD_PRICE, *[fx.ROLLING_SPOT] * edition.values_of_cfi_2021),
        fields=_ANYWHERE,
        naming=(("FX-D-11a", "FX-D-11c"),),
        printed_name="NA/F Non_Standard",
    )


def _options() -> Iterator[Product]:
    def option(
        use_case: str, words: str, asset: str, valuation: str | tuple[str, ...], delivery: str
    ) -> Product:
        """Only an option that is delivered by default has no settlement currency."""
        fields = (OPTION_TYPE, OPTION_STYLE, *[SETTLEMENT] * (delivery != "PHYS"))
        return Product(
            "Option", use_case, (f"NA/O {words}", fx.type_word), asset, valuation, delivery, fields
        )

    yield option("Vanilla_Option", "Van", "Spot", "Vanilla", "PHYS")
    yield option("Target_Option", "Targ", "Other", "Other", "PHYS")
    yield option("Forward_Vol_Agreement", "Fwd Vol", "Volatility", "Other", "PHYS")
    yield option("Barrier_Option", "Bar", "Spot", "Barrier", "")
    digital = option("Digital_Option", "Dig", "Spot", ("Digital (Binary)", "Digital Barrier"), "CASH")
    yield digital._replace(short_name=("NA/O", fx.digital_word, fx.type_word))
    valuations = "Vanilla", "Asian", "Lookback", "Other Path Dependent", "Other"
    yield option("NDO", "NDO", "Spot", valuations, "CASH")._replace(is_non_deliverable=True)
    yield Product(
        "Option",
        "Non_Standard",
        ("NA/FX O Nstd",),
        tuple(fx.OPTION_ASSETS),
        tuple(VALUATION_LETTERS),
        fields=(*together(OPTION_TYPE, OPTION_STYLE), *_ANYWHERE),
        naming=(("FX-D-11a", "FX-D-11c"),),
        printed_name="NA/O Non_Standard",
    )
