"""The tags and codes that the DSB's FIX interface uses, by the standard's names."""

from enum import IntEnum, StrEnum

DIALECTS = {"5.0": "FIXT.1.1", "4.4": "FIX.4.4"}
"""FIX-01: the BeginString of each version."""
FIX_50_SP2 = "9"
NO_SYMBOL = "[N/A]"
ISIN_SOURCE = "4"


class Tag(IntEnum):
    BeginSeqNo = 7
    BeginString = 8
    BodyLength = 9
    CheckSum = 10
    EndSeqNo = 16
    SecurityIDSource = 22
    MsgSeqNum = 34
    MsgType = 35
    NewSeqNo = 36
    PossDupFlag = 43
    RefSeqNum = 45
    SecurityID = 48
    SenderCompID = 49
    SenderSubID = 50
    SendingTime = 52
    Symbol = 55
    TargetCompID = 56
    TargetSubID = 57
    Text = 58
    TransactTime = 60
    EncryptMethod = 98
    HeartBtInt = 108
    TestReqID = 112
    OrigSendingTime = 122
    GapFillFlag = 123
    ResetSeqNumFlag = 141
    NoRelatedSym = 146
    SubscriptionRequestType = 263
    SecurityReqID = 320
    SecurityRequestType = 321
    RefTagID = 371
    RefMsgType = 372
    SessionRejectReason = 373
    BusinessRejectRefID = 379
    BusinessRejectReason = 380
    TotNoRelatedSym = 393
    Username = 553
    Password = 554
    SecurityListRequestType = 559
    SecurityRequestResult = 560
    NewPassword = 925
    ApplVerID = 1128
    DefaultApplVerID = 1137
    ApplSeqNum = 1181
    SecurityXMLLen = 1184
    SecurityXML = 1185
    SecurityListType = 1470
    AssetClass = 1938

    @property
    def label(self) -> str:
        return f"{self.name}({self.value})"


class MsgType(StrEnum):
    Heartbeat = "0"
    TestRequest = "1"
    ResendRequest = "2"
    Reject = "3"
    SequenceReset = "4"
    Logout = "5"
    Logon = "A"
    SecurityDefinitionRequest = "c"
    SecurityDefinition = "d"
    BusinessMessageReject = "j"
    SecurityListRequest = "x"
    SecurityList = "y"


class RequestType(StrEnum):
    """SecurityRequestType(321)."""

    LOOK_UP = "0"
    CREATE = "1"
    ASK = "4"


class Result(StrEnum):
    """SecurityRequestResult(560)."""

    VALID = "0"
    INVALID = "1"
    NOT_FOUND = "2"
    NOT_AUTHORIZED = "3"
    UNAVAILABLE = "4"


class SessionReject(StrEnum):
    """SessionRejectReason(373)."""

    INVALID_TAG = "0"
    TAG_MISSING = "1"
    NO_VALUE = "4"
    WRONG_VALUE = "5"
    WRONG_FORMAT = "6"
    COMP_ID = "9"
    SENDING_TIME = "10"
    TAG_REPEATED = "13"


class BusinessReject(StrEnum):
    """BusinessRejectReason(380)."""

    UNSUPPORTED_TYPE = "3"
    UNAVAILABLE = "4"
    NOT_AUTHORIZED = "6"
    THROTTLED = "8"
