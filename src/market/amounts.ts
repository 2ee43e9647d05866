import { grouped } from '../text/markdown.js';

/** Amounts are whole numbers: money in millionths of a credit, shares in hundredths, prices in hundredths of a percent. */
export const CREDIT = 1_000_000;
export const SHARE = 100;
export const CERTAIN = 10_000;

/** What a hundredth of a winning share pays. */
export const PAYOUT = CREDIT / SHARE;

/** `7.25` in hundredths is 725. Nothing, if the text is no plain number or is finer than the unit. */
export function parseAmount(text: string, unit: number): number | undefined {
  const [, whole, fraction = ''] =
    /^(?=\.?\d)(\d{0,15}|[1-9]\d{0,2}(?:,\d{3}){1,4})(?:\.(\d+))?$/.exec(text) ?? [];
  const [digits, places] = [fraction.replace(/0+$/, ''), String(unit).length - 1];
  if (whole === undefined || digits.length > places) return undefined;
  return Number(whole.replaceAll(',', '') + digits.padEnd(places, '0'));
}

/** An amount for a step's outputs: exact, with no grouping and no exponent. */
export const decimal = (amount: number, unit: number): string =>
  (amount / unit).toFixed(6).replace(/\.?0+$/, '');

export const sharesText = (shares: number): string => grouped(decimal(shares, SHARE));

/** Credits to the last millionth, for receipts and refusals, where the figures must add up. */
export const exactCredits = (money: number): string => grouped(decimal(money, CREDIT));

export const credits = (money: number): string => grouped((Math.round(money / PAYOUT) / 100).toFixed(2));

export const gain = (money: number): string => (money >= PAYOUT / 2 ? '+' : '') + credits(money);

/** Takes a chance from 0 to 1. */
export const percent = (chance: number): string => `${Number((chance * 100).toFixed(2))}%`;

export const sum = (amounts: readonly number[]): number => amounts.reduce((a, b) => a + b, 0);
