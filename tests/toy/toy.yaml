about:
  description: A plant that is nothing but its drive train
