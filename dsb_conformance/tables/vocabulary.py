"""The keys of the DSB's requests and records, so that a mistyped path is an error and not a request."""

import re

from dsb_conformance.model.names import squeezed, suggestion

_KEYS = """
    AdditionalSubProduct AssetClass Attributes BaseProduct Basket CFI CFIDeliveryType
    CFIOptionStyleandType Category ClassificationType Code Commodities CommodityDerivativeIndicator Credit
    DebtSeniority DeliveryType Derived EffectiveDate Equity ExpiryDate ExpiryDateAdjusted FXType
    FinalPriceType Foreign_Exchange FullName FurtherGrouping Group Header ISIN ISODeliveryType
    ISOOtherLegReferenceRate ISOPlaceofSettlement ISOReferenceRate ISOUnderlyingInstrumentIndex Identifier
    InstrumentISINFarLeg InstrumentISINNearLeg InstrumentType IssuerorOperatoroftheTradingVenueIdentifier
    LastUpdateDateTime Level Name NearLegExpiryDate NotionalCurrency NotionalSchedule OptionExerciseStyle
    OptionType OtherAdditionalSubProduct OtherBaseProduct OtherLeg OtherLegReferenceRate
    OtherLegReferenceRateTermUnit OtherLegReferenceRateTermValue OtherLegUnderlierCharacteristic
    OtherLegUnderlierID OtherLegUnderlierIDSource OtherLegUnderlierType OtherLegUnderlying
    OtherNotionalCurrency OtherReferenceRate OtherReferenceRateCommodities OtherSubProduct
    OtherUnderlierCharacteristic OtherUnderlierID OtherUnderlierIDSource OtherUnderlying Parent Parents
    PlaceofSettlement PriceMultiplier Rates ReferenceRate ReferenceRateCommodities ReferenceRateTermUnit
    ReferenceRateTermValue ReturnUnderlierID ReturnUnderlierIDSource ReturnorPayoutTrigger
    SettlementCurrency ShortName SingleorMultiCurrency Status StatusReason StrikePrice StrikePriceCurrency
    StrikePriceType SubProduct TemplateVersion TenorCalculationMethod TermofContract TermofContractUnit
    TermofContractValue TransactionType UPI UnderlierCharacteristic UnderlierID UnderlierIDSource
    UnderlierName UnderlierType Underlying UnderlyingAssetClass UnderlyingAssetType
    UnderlyingCreditIndexSeries UnderlyingCreditIndexVersion UnderlyingInstrumentISIN
    UnderlyingInstrumentIndex UnderlyingInstrumentIndexProp UnderlyingInstrumentIndexTermUnit
    UnderlyingInstrumentIndexTermValue UnderlyingInstrumentLEI UnderlyingInstrumentUPI UnderlyingRecord
    UseCase ValuationMethodorTrigger Value Version VersionStatus
"""
_PRODUCT_CODE_OR_POSITION = re.compile(r"[A-Z]{4}|[0-9]{1,4}")
SPELLINGS = {squeezed(key): key for key in _KEYS.split()}


def known_key(name: str) -> str:
    """The key as the DSB spells it. Raises ValueError."""
    if key := SPELLINGS.get(squeezed(name)):
        return key
    if _PRODUCT_CODE_OR_POSITION.fullmatch(name):
        return name
    raise ValueError(f"no request or record has a key {name!r}{suggestion(name, SPELLINGS.values())}")
