// Makes OTC ISINs: EZ, nine random characters and a check digit (ID-ISIN).
import { randomInt } from "node:crypto";

// The DSB's own ISINs have no A, E, I, O or U after the prefix.
const ALPHABET = "0123456789BCDFGHJKLMNPQRSTVWXYZ";

export function randomIsin() {
  const body = "EZ" + Array.from({ length: 9 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
  return body + checkDigit(body);
}

// ISO 6166: write each letter as a number from 10 to 35, then apply the Luhn formula to the digits.
export function checkDigit(body) {
  const digits = [...body].map((character) => parseInt(character, 36)).join("");
  let sum = 0;
  for (const [position, digit] of [...digits].reverse().entries()) {
    const value = Number(digit) * (position % 2 === 0 ? 2 : 1);
    sum += value > 9 ? value - 9 : value;
  }
  return (10 - (sum % 10)) % 10;
}
