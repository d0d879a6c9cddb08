Feature: The order of a commodity's underliers
  The record lists each kind of underlier in alphabetical order, so that one basket has one ISIN.
  No underlier moves to another list, and a repeat stays.
  More cases: dsb-2678/underlier-order and commodity-templates/long-lists.

  @case:com-underliers-sorted @rule:COM-N-01 @edition:2025-05 @edition:2026-07
  Scenario: Each list is sorted on its own
    Given a Commodities.Forward.Non_Standard request with
      | Underlying.UnderlyingInstrumentIndex     | [OTHER; OTHER]                   |
      | Underlying.UnderlyingInstrumentIndexProp | [40076-DBLCMREU; 11423-BXRTGCUT] |
      | Underlying.ReferenceRate                 | [BARLEY-ICE; AGRI-WHEAT-CBOT]    |
    When it is submitted
    Then the record has
      | Attributes.Underlying.UnderlyingInstrumentIndex     | [OTHER; OTHER]                   |
      | Attributes.Underlying.UnderlyingInstrumentIndexProp | [11423-BXRTGCUT; 40076-DBLCMREU] |
      | Attributes.Underlying.ReferenceRate                 | [AGRI-WHEAT-CBOT; BARLEY-ICE]    |

  @case:com-one-basket-one-isin @rule:COM-N-01 @edition:2025-05 @edition:2026-07
  Scenario: A basket has one ISIN in either order
    Given a Commodities.Swap.Multi_Exotic_Swap request with Underlying.ReferenceRate = [AGRI-WHEAT-CBOT; BARLEY-ICE]
    And a second request with Underlying.ReferenceRate = [BARLEY-ICE; AGRI-WHEAT-CBOT]
    When both are created
    Then they have the same identifier
