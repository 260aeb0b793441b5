import SearchIcon from '@atlaskit/icon/core/search';
import Textfield from '@atlaskit/textfield/text-field';
import type { TextfieldProps } from '@atlaskit/textfield/types';
import { forwardRef } from 'react';
import styles from './search-field.module.css';

export const SearchField = forwardRef<HTMLInputElement, Omit<TextfieldProps, 'ref'>>((props, ref) => (
  <Textfield
    autoComplete="off"
    elemBeforeInput={
      <span className={styles.icon}>
        <SearchIcon label="" />
      </span>
    }
    {...props}
    ref={ref}
  />
));
