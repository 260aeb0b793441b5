const lines = (text: string): string[] => text.trim().split(/\n\s*/);

export const BUGS: Record<string, string[]> = {
  WEB: lines(`
    Basket badge shows 0 after signing in
    Voucher field rejects codes pasted with a trailing space
    Slot grid is an hour out on the day the clocks change
    Product images jump while the page loads
    Searching for "crème fraîche" finds nothing
    Back button empties the delivery note
    Price per kilo is rounded the wrong way for multipacks
    Focus is lost when the substitution dialog closes
    Long street names overflow the address card
    Favourites are listed twice after merging accounts`),
  APP: lines(`
    App crashes when camera access is refused
    Tracking map drains the battery in the background
    Push notification opens the wrong order
    Quantity stepper skips a number on a fast double tap
    Dark mode hides the allergen icons
    Keyboard covers the Pay button on small screens
    Shopper is signed out after each update
    Large text cuts off delivery times`),
  PAY: lines(`
    Card is charged twice when the bank times out
    Partial refund ignores the voucher's share
    Receipt shows the wrong tax on hot food
    Settlement file fails on amounts over 9,999.99
    Expired cards are still offered at checkout
    Webhook retries arrive out of order`),
  OPS: lines(`
    Stock sync stalls when a depot sends an empty file
    Search nodes run out of disk during reindexing
    On-call is paged twice for one alert
    Nightly backup overlaps with route planning
    Connection pool is exhausted at 8 am on Mondays
    Staging sends real text messages`),
};

export const VULNERABILITIES = lines(`
  Password reset link stays valid after use
  Order numbers can be guessed from the tracking page
  Rotate the depot scanners' shared key
  Driver app logs customers' phone numbers
  Act on the findings of the penetration test`);

export const REQUESTS = lines(`
  Corporate customer needs one invoice a month
  Driver could not find the entrance at Mill Court
  Shopper asks for a copy of their data
  Refund has not arrived after ten days
  Frozen items arrived thawed twice in one week
  Cannot change the email address on an account
  Voucher from the leaflet is refused
  School kitchen wants a standing order
  Locker 14 at the station will not open
  Supplier cannot upload new product photos
  Request for paper bags instead of crates
  Delivery text messages come in the wrong language`);

export const SUBTASKS: Record<string, string[]> = {
  WEB: [
    'Review the design',
    'Build the API endpoint',
    'Build the page',
    'Add browser tests',
    'Check accessibility',
  ],
  APP: [
    'Review the design',
    'Build for iOS',
    'Build for Android',
    'Add analytics events',
    'Test on older phones',
  ],
  PAY: [
    'Agree the ledger entries',
    'Implement behind a flag',
    'Test with the provider',
    'Get sign-off from finance',
  ],
  OPS: ['Write the design note', 'Try it in staging', 'Add dashboards and alerts', 'Roll out to production'],
  MKT: ['Write the brief', 'First draft', 'Legal review', 'Publish'],
};

/** Summaries of the blocker and of what it blocks. */
export const DEPENDENCIES: [string, string][] = [
  ['Basket service under 100 ms', 'One-page checkout'],
  ['Wallet payments', 'Reorder in two taps'],
  ['Route planning engine', 'City launch campaign'],
  ['Recurring billing', 'Join and manage a membership'],
  ['Join and manage a membership', 'Plus launch'],
  ['Demand forecasting', 'Last-chance aisle'],
  ['Tokenise wallet cards with the acquirer', 'Offer the device wallet before the card form'],
  ['Offer the device wallet before the card form', 'Confirm payment with face or fingerprint'],
  ['Publish arrival estimates to the event bus', 'Show the van on a map for the last three stops'],
  ['Publish arrival estimates to the event bus', 'Send a push notification ten minutes before arrival'],
  ['Charge monthly and yearly plans', 'Start a thirty-day free trial'],
  ['Test three price points with the customer panel', 'Compare plans on one page'],
  ['Replicate the orders database across regions', 'Rehearse losing the primary region'],
  ['Write the failover runbook', 'Rehearse losing the primary region'],
  ['Card is charged twice when the bank times out', 'Switch provider when declines spike'],
];

export const RELATED: [string, string][] = [
  ['Refund has not arrived after ten days', 'Webhook retries arrive out of order'],
  ['Voucher from the leaflet is refused', 'Voucher field rejects codes pasted with a trailing space'],
  ['Frozen items arrived thawed twice in one week', 'Plan routes around chilled-goods time limits'],
  ['Order numbers can be guessed from the tracking page', 'Live order tracking'],
  ['Dark mode hides the allergen icons', 'Dietary filters'],
];
