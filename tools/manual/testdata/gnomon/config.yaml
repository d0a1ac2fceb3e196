size: 96x72
