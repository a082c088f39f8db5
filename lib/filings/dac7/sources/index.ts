import { dokan, dokanWithdrawals } from './dokan';
import { mangopay } from './mangopay';
import { paypal } from './paypal';
import { sharetribeGo, sharetribeGoUsers } from './sharetribe-go';
import { stripeConnected } from './stripe-connected';
import { stripePlatform } from './stripe-platform';

/** The first that recognises a file's headers reads it. */
export const payoutSources = [stripeConnected, stripePlatform, sharetribeGo, dokan, dokanWithdrawals, paypal, mangopay];

export const sellerSources = [sharetribeGoUsers];
