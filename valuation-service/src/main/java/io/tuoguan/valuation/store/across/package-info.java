/** Queries across all funds, for the queue of tasks and for the search. */
package io.tuoguan.valuation.store.across;
