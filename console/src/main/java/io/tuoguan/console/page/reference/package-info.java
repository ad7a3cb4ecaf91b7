/** Shows and takes what the limits know from elsewhere: lists, facts and the manager's outside holdings. */
package io.tuoguan.console.page.reference;
