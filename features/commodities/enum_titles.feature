Feature: Titles of the product codes
  A served request schema gives each product code the title that DSB-1609 lists, such as Wet[WETF]. A target
  that serves no schemas is not failed.

  @table:DSB-1609/enum-titles
  Scenario: Each product code carries its title
    When the template's request schema is fetched
    Then the row's code carries the row's title
