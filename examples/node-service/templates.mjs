// What a request may contain: the three templates of edition 2025-05 and the commodity product tree.
import { readFileSync } from "node:fs";

// codes.json holds a sample of the reference rates. Replace it with the DSB's full codeset.
const codes = JSON.parse(readFileSync(new URL("codes.json", import.meta.url), "utf8"));

// Intl leaves out metals, fund units and withdrawn currencies, which the DSB accepts, and knows some that
// the DSB's list of this edition does not have yet.
const CURRENCIES = [...Intl.supportedValuesOf("currency"), ...codes.extraCurrencies].filter(
  (code) => !codes.laterCurrencies.includes(code),
);

// Each attribute maps to its allowed values. ExpiryDate, BaseProduct and PriceMultiplier belong to
// every template too, but are no enumerations: validate.mjs has a check for each.
const COMMON = {
  NotionalCurrency: CURRENCIES,
  TransactionType: ["FUTR", "OPTN", "TAPO", "SWAP", "MINI", "OTCT", "ORIT", "CRCK", "DIFF", "OTHR"],
  FinalPriceType: ["ARGM", "BLTC", "EXOF", "GBCL", "IHSM", "PLAT", "OTHR"],
  ReferenceRate: codes.referenceRates,
};

export const TEMPLATES = {
  "Commodities.Swap.Swap.InstRefDataReporting": {
    ...COMMON,
    ReturnorPayoutTrigger: ["Contract for Difference (CFD)", "Total Return"],
    DeliveryType: ["CASH", "PHYS", "OPTL"],
  },
  "Commodities.Forward.Forward.InstRefDataReporting": {
    ...COMMON,
    ReturnorPayoutTrigger: ["Contract for Difference (CFD)", "Forward price of underlying instrument"],
    DeliveryType: ["CASH", "PHYS"],
  },
  "Commodities.Option.Option.InstRefDataReporting": {
    ...COMMON,
    OptionType: ["CALL", "PUTO", "OPTL"],
    OptionExerciseStyle: ["AMER", "BERM", "EURO"],
    ValuationMethodorTrigger: [
      "Vanilla", "Asian", "Digital (Binary)", "Barrier", "Digital Barrier", "Lookback",
      "Other Path Dependent", "Other",
    ],
    DeliveryType: ["CASH", "PHYS", "OPTL"],
  },
};

// Base product, then sub product, then additional sub products. An empty level ends the path.
export const PRODUCTS = {
  AGRI: {
    GROS: ["FWHT", "SOYB", "RPSD", "CORN", "RICE", "OTHR"],
    SOFT: ["ROBU", "CCOA", "BRWN", "WHSG", "OTHR"],
    OOLI: ["LAMP"],
    GRIN: ["MWHT"],
    DIRY: [], FRST: [], LSTK: [], SEAF: [], POTA: [],
  },
  NRGY: {
    ELEC: ["BSLD", "FITR", "PKLD", "OFFP", "OTHR"],
    NGAS: ["GASP", "LNGG", "NCGG", "TTFG", "NBPG"],
    OILP: [
      "BAKK", "BDSL", "BRNT", "BRNX", "CNDA", "COND", "DSEL", "DUBA", "ESPO", "ETHA", "FUEL", "FOIL",
      "GOIL", "GSLN", "HEAT", "JTFL", "KERO", "LLSO", "MARS", "NAPH", "NGLO", "TAPI", "URAL", "WTIO",
    ],
    COAL: [], DIST: [], INRG: [], LGHT: [], RNNG: [],
  },
  METL: {
    NPRM: [
      "ALUM", "ALUA", "CBLT", "COPR", "IRON", "LEAD", "MOLY", "NASC", "NICK", "STEL", "TINN", "ZINC", "OTHR",
    ],
    PRME: ["GOLD", "PLDM", "PTNM", "SLVR", "OTHR"],
  },
  ENVR: { EMIS: ["CERE", "ERUE", "EUAE", "EUAA", "OTHR"], CRBR: [], WTHR: [] },
  FRGT: { DRYF: ["DBCR"], WETF: ["TNKR"], CSHP: [] },
  FRTL: { AMMO: [], DAPH: [], PTSH: [], SLPH: [], UREA: [], UAAN: [] },
  INDP: { CSTR: [], MFTG: [] },
  PAPR: { CBRD: [], NSPT: [], PULP: [], RCVP: [] },
  POLY: { PLST: [] },
  OTHC: { DLVR: [], NDLV: [] },
  INFL: {}, OEST: {}, MCEX: {}, OTHR: {},
};
