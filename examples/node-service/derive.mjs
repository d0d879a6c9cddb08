// Computes the Derived section of a record: the CFI code (ISO 10962:2015) and the two names.

// COM-D-01: the third CFI letter and its name, by base product.
const ASSETS = {
  AGRI: ["A", "Agriculture"],
  NRGY: ["J", "Energy"],
  ENVR: ["N", "Environmental"],
  FRGT: ["G", "Freight"],
  FRTL: ["S", "Fertilizer"],
  METL: ["K", "Metals"],
  PAPR: ["T", "Paper"],
  POLY: ["P", "Polypropylene Products"],
  MCEX: ["Q", "Multi Commodity"],
};
const OTHER_ASSET = ["M", "Other"];

// COM-D-09: the other CFI letters.
const DELIVERY = { CASH: "C", PHYS: "P", OPTL: "E" };
const TRIGGER = {
  "Contract for Difference (CFD)": "C",
  "Total Return": "T",
  "Forward price of underlying instrument": "F",
};
const STYLE = {
  CALL: { EURO: "A", AMER: "B", BERM: "C" },
  PUTO: { EURO: "D", AMER: "E", BERM: "F" },
  OPTL: { EURO: "G", AMER: "H", BERM: "I" },
};
const VALUATION = {
  "Vanilla": "V",
  "Asian": "A",
  "Digital (Binary)": "D",
  "Barrier": "B",
  "Digital Barrier": "G",
  "Lookback": "L",
  "Other Path Dependent": "P",
  "Other": "M",
};

// COM-D-11: the words of a short name.
const SHORT_INSTRUMENT = { Swap: "NA/Swap", Forward: "NA/Fwd", Option: "NA/O" };
const SHORT_OPTION_TYPE = { CALL: "Call", PUTO: "Put", OPTL: "OPTL" };

export function derive({ Header, Attributes }) {
  const instrument = Header.InstrumentType;
  const { BaseProduct: base, SubProduct: sub, AdditionalSubProduct: additional } = Attributes;
  const [assetLetter, assetName] = underlyingAsset(instrument, base);
  const optionType = SHORT_OPTION_TYPE[Attributes.OptionType];
  const ending = [Attributes.NotionalCurrency, Attributes.ExpiryDate.replaceAll("-", "")];

  return {
    FullName: words("Commodities", instrument, base, sub, additional, ...ending), // COM-D-10
    ShortName: words(SHORT_INSTRUMENT[instrument], base, additional, optionType, ...ending),
    ClassificationType: cfi(instrument, assetLetter, Attributes),
    UnderlyingAssetType: assetName,
    CommodityDerivativeIndicator: "TRUE", // COM-D-13
    IssuerorOperatoroftheTradingVenueIdentifier: "NA",
  };
}

function underlyingAsset(instrument, base) {
  // The CFI standard gives forwards no Multi Commodity letter.
  if (instrument === "Forward" && base === "MCEX") return OTHER_ASSET;
  return ASSETS[base] ?? OTHER_ASSET;
}

function cfi(instrument, asset, attributes) {
  const delivery = DELIVERY[attributes.DeliveryType];
  if (instrument === "Option") {
    const style = STYLE[attributes.OptionType][attributes.OptionExerciseStyle];
    return `HT${asset}${style}${VALUATION[attributes.ValuationMethodorTrigger]}${delivery}`;
  }
  const trigger = TRIGGER[attributes.ReturnorPayoutTrigger];
  return instrument === "Swap" ? `ST${asset}${trigger}X${delivery}` : `JT${asset}X${trigger}${delivery}`;
}

// Skips absent parts, so that a name never has two spaces in a row.
function words(...parts) {
  return parts.filter(Boolean).join(" ");
}
