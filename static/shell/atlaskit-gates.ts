import { setBooleanFeatureFlagResolver } from '@atlaskit/platform-feature-flags/setBooleanFeatureFlagResolver';

// Without a resolver, Atlaskit asks Atlassian's own gate client, which throws and catches on every render.
setBooleanFeatureFlagResolver(() => false);
