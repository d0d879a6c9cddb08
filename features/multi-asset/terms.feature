Feature: Terms and tenors
  Days that make whole weeks are recorded as weeks, months that make whole years as years, and zero as 0 DAYS.
  Nothing else converts. An effective date becomes a term in the largest unit that fits exactly; a value above
  999 is rounded into the next unit.

  @table:DSB-1441/terms
  Scenario: A term in whole weeks or years is restated in them, and zero is 0 DAYS
    Given a request with the row's terms
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/tenor @rows:accepted
  Scenario: The term between effective date and expiry follows the ESMA tenor method
    Given a request with the row's effective date and expiry
    When the request is submitted
    Then it is accepted
    And the attributes are the row's
    And the record agrees with itself and with the request

  @table:Multi-Asset-Templates/tenor @rows:refused
  Scenario: The effective date is a real date from 1970, before expiry
    Given a request with the row's effective date and expiry
    When the request is submitted
    And it is submitted again with the row's fault
    Then the valid twin is accepted
    And the faulty request is refused with the row's message
