// What the kernel asks of its host. All but the first are called only if the host has switched them on.

/** Never returns, and the solver is of no further use. */
export declare function outOfMemory(): void;

/** A line of the proof: `size` literals at the address, which are derived, or else deleted. */
export declare function prove(isDeletion: bool, literals: usize, size: i32): void;

/** Conflict analysis has resolved on this literal of the trail. */
export declare function resolved(literal: u32): void;

/** Propagation has just assigned this literal. The host may read the solver's state, and must not change it. */
export declare function implied(literal: u32): void;

/** Lets the theory see the trail and `imply` literals. True if it has instead left a false clause in `incoming`. */
export declare function consult(isComplete: bool): bool;

/** The trail has been cut back to this size. */
export declare function backtracked(size: i32): void;

/** Leaves in `incoming` the clause by which the theory implied the literal. */
export declare function explain(literal: u32): void;
