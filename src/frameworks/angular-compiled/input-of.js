// Written by `npm run angular`, from ../angular/.
