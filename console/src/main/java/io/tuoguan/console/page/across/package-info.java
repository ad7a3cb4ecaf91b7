/** The pages across all of a user's funds: the queue of tasks, the sign-off of many NAVs, and the search. */
package io.tuoguan.console.page.across;
