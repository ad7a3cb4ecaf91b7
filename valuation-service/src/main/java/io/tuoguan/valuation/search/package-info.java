/** The search across the funds that the caller may see. */
package io.tuoguan.valuation.search;
