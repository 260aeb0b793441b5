export interface Epic {
  project: string;
  summary: string;
  /** Its first and last week, counted from this one. */
  weeks: [number, number];
  stories: string[];
}

const epic = (project: string, summary: string, weeks: Epic['weeks'], stories: string): Epic => ({
  project,
  summary,
  weeks,
  stories: stories.trim().split(/\n\s*/),
});

/** The initiatives of Fernway, an invented online grocer. */
export const ROADMAP: Record<string, Epic[]> = {
  'Checkout in under a minute': [
    epic(
      'WEB',
      'One-page checkout',
      [-8, 3],
      `
      Merge the address and delivery steps
      Suggest addresses from the postcode
      Keep the basket total in view while scrolling
      Check out as a guest
      Validate fields as the shopper leaves them
      Restore a half-finished checkout after sign-in
      Make checkout usable with a screen reader`,
    ),
    epic(
      'PAY',
      'Wallet payments',
      [-6, 5],
      `
      Tokenise wallet cards with the acquirer
      Offer the device wallet before the card form
      Handle 3-D Secure challenges without leaving the page
      Re-authorise when weighed items change the total
      Refund to the original wallet
      Reconcile wallet settlements every night`,
    ),
    epic(
      'APP',
      'Reorder in two taps',
      [-3, 7],
      `
      Show the last three orders on the home screen
      Copy a past order into the basket
      Offer swaps for items that are out of stock
      Confirm payment with face or fingerprint
      Add a home-screen widget for the weekly shop`,
    ),
    epic(
      'OPS',
      'Basket service under 100 ms',
      [-10, -2],
      `
      Trace basket requests end to end
      Cache prices by store and customer tier
      Batch the stock look-ups for a basket
      Move promotions out of the request path
      Load-test at five times the holiday peak`,
    ),
  ],
  'Same-day delivery in six cities': [
    epic(
      'WEB',
      'Delivery slot picker',
      [-12, -3],
      `
      Show one-hour slots for the next seven days
      Hold a slot for twenty minutes during checkout
      Mark greener slots when a van is already nearby
      Price slots by demand
      Change the slot until the order is picked`,
    ),
    epic(
      'APP',
      'Live order tracking',
      [-5, 4],
      `
      Show the van on a map for the last three stops
      Send a push notification ten minutes before arrival
      Let shoppers leave a note for the driver
      Approve substitutions while the order is being picked
      Show a photo of where the order was left
      Keep tracking alive on the lock screen`,
    ),
    epic(
      'OPS',
      'Route planning engine',
      [-7, 9],
      `
      Import depot hours and van capacities
      Plan routes around chilled-goods time limits
      Re-plan when a van is running late
      Account for charging stops of electric vans
      Publish arrival estimates to the event bus
      Replay last month's orders against the new planner
      Give dispatchers a manual override`,
    ),
    epic(
      'MKT',
      'City launch campaign',
      [1, 10],
      `
      Write landing pages for the six cities
      Open a waiting list by postcode
      Book outdoor advertising near the depots
      Brief local food writers
      Design the first-order voucher`,
    ),
  ],
  'Fernway Plus membership': [
    epic(
      'PAY',
      'Recurring billing',
      [-2, 8],
      `
      Charge monthly and yearly plans
      Retry failed renewals over seven days
      Prorate a change of plan
      Email a receipt with the tax breakdown
      Update expired cards automatically
      Report recurring revenue to the ledger`,
    ),
    epic(
      'WEB',
      'Join and manage a membership',
      [2, 11],
      `
      Compare plans on one page
      Start a thirty-day free trial
      Show what Plus would have saved on this order
      Pause a membership for a holiday
      Cancel in two clicks
      Share benefits with a household`,
    ),
    epic(
      'APP',
      'Member rewards',
      [6, 15],
      `
      Show the points balance and its history
      Spend points at checkout
      Unlock early access to holiday slots
      Scan a member code at pick-up lockers
      Remind members before points expire`,
    ),
    epic(
      'MKT',
      'Plus launch',
      [8, 16],
      `
      Test three price points with the customer panel
      Write the welcome email series
      Film a thirty-second explainer
      Prepare answers for the support team`,
    ),
  ],
  'Find any product first time': [
    epic(
      'WEB',
      'Search that forgives typos',
      [-16, -7],
      `
      Match misspelt and plural product names
      Suggest products while typing
      Rank by what this shopper has bought before
      Learn synonyms such as courgette and zucchini
      Offer alternatives when nothing matches`,
    ),
    epic(
      'WEB',
      'Dietary filters',
      [-4, 4],
      `
      Filter by the fourteen major allergens
      Save a dietary profile for the household
      Warn when a basket item clashes with the profile
      Show nutrition per portion
      Never substitute across an allergen`,
    ),
    epic(
      'APP',
      'Barcode and list scanning',
      [4, 13],
      `
      Add a product by scanning its barcode
      Read a handwritten shopping list
      Turn a recipe link into a basket
      Queue scans while offline`,
    ),
  ],
  'Four nines at peak season': [
    epic(
      'OPS',
      'Second region failover',
      [-9, 6],
      `
      Replicate the orders database across regions
      Route traffic by health check
      Make the order queue safe to replay
      Write the failover runbook
      Rehearse losing the primary region
      Alert when replication lags by over five seconds`,
    ),
    epic(
      'OPS',
      'Deploy without downtime',
      [-18, -9],
      `
      Release to one percent of traffic first
      Roll back automatically on a rise in errors
      Run schema migrations online
      Cut the build from 24 minutes to 8`,
    ),
    epic(
      'PAY',
      'Fallback payment provider',
      [3, 12],
      `
      Put both providers behind one interface
      Switch provider when declines spike
      Copy saved cards to the second vault
      Compare fees and approval rates weekly`,
    ),
  ],
  'Halve food waste': [
    epic(
      'OPS',
      'Demand forecasting',
      [5, 18],
      `
      Collect two years of sales by depot
      Add weather and school holidays to the forecast
      Suggest purchase orders for fresh produce
      Track forecast error by category`,
    ),
    epic(
      'WEB',
      'Last-chance aisle',
      [9, 17],
      `
      Discount items close to their use-by date
      Show the use-by date on the product card
      Sell surprise boxes of surplus vegetables
      Count the meals that each shopper has rescued`,
    ),
    epic(
      'MKT',
      'Food bank partnerships',
      [-6, 2],
      `
      Agree collection times with three food banks
      Let shoppers round up their total as a gift
      Publish the first waste report`,
    ),
  ],
};
