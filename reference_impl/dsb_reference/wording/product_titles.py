"""The enum titles of the product codes (DSB-1609, Appendix 2)."""

_TITLES = """
Agricultural[AGRI] AluminiumAlloy[ALUA] Aluminium[ALUM] Ammonia[AMMO] Bakken[BAKK] Biodiesel[BDSL]
Brent[BRNT] BrentNX[BRNX] RawSugar[BRWN] BaseLoad[BSLD] Cobalt[CBLT] Containerboard[CBRD] Cocoa[CCOA]
CER[CERE] Canadian[CNDA] Coal[COAL] Condensate[COND] Copper[COPR] Maize[CORN] CarbonRelated[CRBR]
ContainerShip[CSHP] Construction[CSTR] DiammoniumPhosphate[DAPH] DryBulkCarrier[DBCR] Dairy[DIRY]
Distillates[DIST] Deliverable[DLVR] Dry[DRYF] Diesel[DSEL] Dubai[DUBA] Electricity[ELEC] Emissions[EMIS]
Environmental[ENVR] ERU[ERUE] ESPO[ESPO] Ethanol[ETHA] EUAA[EUAA] EUA[EUAE]
FinancialTransmissionRights[FITR] FuelOil[FOIL] Freight[FRGT] Forestry[FRST] Fertilizer[FRTL] Fuel[FUEL]
FeedWheat[FWHT] GasPool[GASP] Gasoil[GOIL] Gold[GOLD] Grain[GRIN] GrainOilSeed[GROS] Gasoline[GSLN]
HeatingOil[HEAT] IndustrialProduct[INDP] Inflation[INFL] InterEnergy[INRG] IronOre[IRON] JetFuel[JTFL]
Kerosene[KERO] Lampante[LAMP] Lead[LEAD] LightEnd[LGHT] LightLouisianaSweet[LLSO] LNG[LNGG]
Livestock[LSTK] Mars[MARS] MultiCommodityExotic[MCEX] Metal[METL] Manufacturing[MFTG] Molybdenum[MOLY]
MillingWheat[MWHT] Naphta[NAPH] NASAAC[NASC] NBP[NBPG] NCG[NCGG] NonDeliverable[NDLV] NaturalGas[NGAS]
NGL[NGLO] Nickel[NICK] NonPrecious[NPRM] Energy[NRGY] Newsprint[NSPT] OfficialEconomicStatistics[OEST]
OffPeak[OFFP] Oil[OILP] OliveOil[OOLI] OtherC10[OTHC] Other[OTHR] Paper[PAPR] PeakLoad[PKLD]
Palladium[PLDM] Plastic[PLST] Polypropylene[POLY] Potato[POTA] Precious[PRME] Platinum[PTNM]
Potash[PTSH] Pulp[PULP] RecoveredPaper[RCVP] Rice[RICE] RenewableEnergy[RNNG] RobustaCoffee[ROBU]
Rapeseed[RPSD] Seafood[SEAF] Sulphur[SLPH] Silver[SLVR] Soft[SOFT] Soybeans[SOYB] Steel[STEL]
Tapis[TAPI] Tin[TINN] Tanker[TNKR] TTF[TTFG] UreaAndAmmoniumNitrate[UAAN] Urals[URAL] Urea[UREA]
Wet[WETF] WhiteSugar[WHSG] Weather[WTHR] WTI[WTIO] Zinc[ZINC]
"""

PRODUCT_TITLES = {title[-5:-1]: title for title in _TITLES.split()}
