// Written by `npm run angular`, from the source in src/.
