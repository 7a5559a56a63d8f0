const gcd = (a: bigint, b: bigint): bigint => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

/** An exact fraction, in lowest terms and with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** Both are whole numbers. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [n, d] = [BigInt(numerator), BigInt(denominator)];
    if (d === 1n) return new Rational(n, d);
    if (d === 0n) throw new RangeError("A fraction cannot have the denominator 0.");
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    return new Rational(n / common, d / common);
  }

  /** Reads "3", "-2.5", ".5" or "7/3". */
  static parse(text: string): Rational | undefined {
    const fraction = /^(-?\d+)\s*\/\s*(0*[1-9]\d*)$/.exec(text.trim());
    if (fraction) return Rational.of(BigInt(fraction[1]), BigInt(fraction[2]));
    const decimal = /^(-?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text.trim());
    if (!decimal) return undefined;
    const [, sign, whole, places = ""] = decimal;
    return Rational.of(BigInt(sign + whole + places), 10n ** BigInt(places.length));
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isWhole(): boolean {
    return this.denominator === 1n;
  }

  plus({ numerator, denominator }: Rational): Rational {
    if (denominator === this.denominator) return Rational.of(this.numerator + numerator, denominator);
    return Rational.of(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times({ numerator, denominator }: Rational): Rational {
    return Rational.of(this.numerator * numerator, this.denominator * denominator);
  }

  over({ numerator, denominator }: Rational): Rational {
    return Rational.of(this.numerator * denominator, this.denominator * numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return quotient * this.denominator > this.numerator ? quotient - 1n : quotient;
  }

  /** Negative, zero or positive, as this is less than, equal to or greater than the other. */
  compare({ numerator, denominator }: Rational): number {
    const [left, right] = [this.numerator * denominator, numerator * this.denominator];
    return left < right ? -1 : left > right ? 1 : 0;
  }

  /** For drawing only. */
  toNumber(): number {
    return Number((this.numerator << 40n) / this.denominator) / 2 ** 40;
  }

  /** A decimal if six places are enough to be exact, and otherwise a fraction. */
  toString(): string {
    if (this.isWhole) return String(this.numerator);
    if (1_000_000n % this.denominator !== 0n) return `${this.numerator}/${this.denominator}`;
    const digits = String((BigInt(this.sign) * this.numerator * 1_000_000n) / this.denominator).padStart(7, "0");
    return `${this.sign < 0 ? "-" : ""}${digits.slice(0, -6)}.${digits.slice(-6).replace(/0+$/, "")}`;
  }
}
